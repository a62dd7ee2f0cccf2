// Motes on a transparent canvas over another engine's, in step with that engine's clock.
import { createStage, loadEffect } from '../motes.js';

const { Application, Graphics } = PIXI;
const app = new Application();
await app.init({ canvas: document.querySelector('#game'), resizeTo: window, background: '#0d1020' });
const ship = app.stage.addChild(new Graphics().poly([26, 0, -14, 15, -6, 0, -14, -15]).fill('#dfe8ff'));

const stage = await createStage(document.querySelector('#particles'), { clock: 'manual' });
const glow = { gravity: [0, 0], blendMode: 'add', colorRamp: ['#bff', '#48f', '#40f0'], scaleAmount: { min: 0.6, max: 1.2, curve: [1, 0.2] } };
const exhaust = stage.add(await loadEffect({ ...glow, amount: 300, direction: [-1, 0], spread: 12, initialVelocity: [60, 140] })).node('.');
const sparks = stage.add(await loadEffect({ ...glow, emitting: false, spread: 180, initialVelocity: [40, 260], damping: 200 })).node('.');

addEventListener('pointerdown', event => {
  sparks.teleport(event.clientX, event.clientY);
  sparks.burst(150);
});

let angle = 0;
app.ticker.add(({ deltaMS }) => {
  angle += deltaMS / 900;
  ship.position.set(innerWidth / 2 + 160 * Math.cos(angle), innerHeight / 2 + 160 * Math.sin(angle));
  ship.rotation = angle + Math.PI / 2;
  exhaust.set({ position: [ship.x, ship.y], rotation: ship.rotation });
  stage.step(deltaMS / 1000);
  stage.draw();
});
