// A game that uses no particles and no engine, with Motes' tools around it.
import { createFeedback, createLines, createOverlay, getLogger, watchCrashes } from '../motes-tools.js';

const canvas = document.querySelector('canvas');
const pen = canvas.getContext('2d');
const log = getLogger('game');
const ball = { x: 300, y: 120, velocity: { x: 190, y: 260 } };
const game = { paddle: innerWidth / 2, score: 0, lives: 3, paused: false };

const overlay = createOverlay({ preset: 'essential', theme: new URLSearchParams(location.search).get('theme') ?? 'default' });
const panel = overlay.panel('Game', { key: 'F2', draggable: true });
panel.add({ label: 'Score', value: () => game.score, format: '{count}' });
panel.add({ type: 'progress', label: 'Lives', value: () => game.lives, max: 3, thresholds: [{ color: 'bad' }, { from: 2, color: 'good' }] });
panel.add({ type: 'timer', label: 'Played' });
panel.section('Ball')
  .add({ type: 'vector', label: 'Place', value: () => ball, format: '({.0})' })
  .add({ type: 'conditional', label: 'Heading', value: () => ball.velocity.y < 0, whenTrue: 'up', whenFalse: 'down' })
  .add({ type: 'graph', label: 'Height', value: () => canvas.height - ball.y, format: '{.0} px' });
panel.section('Log').add({ type: 'log', label: 'Latest', logger: 'game', lines: 4 });

watchCrashes({ app: 'paddle', version: '1.0' });
const feedback = createFeedback({
  endpoint: '../v1/reports',
  app: 'paddle',
  version: '1.0',
  hint: 'hint',
  context: () => ({ scene: 'court', position: [ball.x, ball.y], score: game.score }),
});
feedback.addEventListener('pause', () => (game.paused = true));
feedback.addEventListener('resume', () => (game.paused = false));

const lines = createLines(canvas);
addEventListener('keydown', event => event.key === 'l' && (lines.enabled = !lines.enabled));
addEventListener('pointermove', event => (game.paddle = event.clientX));
log.info('started with {} lives', game.lives);

function update(seconds) {
  const floor = canvas.height - 80;
  ball.x += ball.velocity.x * seconds;
  ball.y += ball.velocity.y * seconds;
  if (ball.x < 10 || ball.x > canvas.width - 10) ball.velocity.x = Math.abs(ball.velocity.x) * (ball.x < 10 ? 1 : -1);
  if (ball.y < 10) ball.velocity.y = Math.abs(ball.velocity.y);
  if (ball.y < floor) return;
  ball.y = floor;
  ball.velocity.y *= -1;
  if (Math.abs(ball.x - game.paddle) < 70) {
    game.score += 100;
    overlay.setLabel('hit', 'Hit!', { seconds: 1, color: 'good', anchor: 'top' });
  } else {
    game.lives = game.lives - 1 || 3;
    log.warn('missed by {} px', Math.round(Math.abs(ball.x - game.paddle)));
  }
}

function draw() {
  pen.fillStyle = '#0d1020';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = '#7cc4ff';
  pen.fillRect(game.paddle - 60, canvas.height - 70, 120, 10);
  pen.fillStyle = '#ffcf66';
  pen.beginPath();
  pen.arc(ball.x, ball.y, 10, 0, 2 * Math.PI);
  pen.fill();
  lines.arrow(ball.x, ball.y, ball.x + ball.velocity.x / 4, ball.y + ball.velocity.y / 4, 'lime');
  lines.rect(game.paddle - 70, canvas.height - 80, 140, 20, { color: 'orange', width: 1 });
}

let last = performance.now();
requestAnimationFrame(function frame(now) {
  if (canvas.width !== innerWidth || canvas.height !== innerHeight) Object.assign(canvas, { width: innerWidth, height: innerHeight });
  overlay.begin('update');
  if (!game.paused) update(Math.max(0, Math.min(0.05, (now - last) / 1000)));
  overlay.end('update');
  overlay.begin('draw');
  draw();
  overlay.end('draw');
  last = now;
  requestAnimationFrame(frame);
});
