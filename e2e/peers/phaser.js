// Phaser's particle emitters, stepped by hand.
import * as Phaser from './node_modules/phaser/dist/phaser.esm.min.js';
import { dot } from './dot.js';
import { LIFETIME } from '/site/benchmark/loads.js';

const STEP = 1000 / 60;

export async function start(canvas, load, { full }) {
  const game = new Phaser.Game({
    canvas, type: Phaser.WEBGL, width: canvas.width, height: canvas.height, antialiasGL: false, audio: { noAudio: true }, banner: false, scene: {},
  });
  await new Promise(resolve => game.events.once('poststep', resolve));
  game.loop.stop();
  const scene = game.scene.scenes[0];
  scene.textures.addCanvas('dot', dot(load.sprite));
  const eachFrame = load.amount / LIFETIME / 60;
  const emitters = load.places.map(([x, y]) => scene.add.particles(x, y, 'dot', {
    emitting: false,
    lifespan: 1000 * LIFETIME,
    speed: { min: load.speed[0], max: load.speed[1] },
    gravityY: load.gravity,
    rotate: { start: 0, end: load.spin * LIFETIME },
    scale: { start: load.scale[0], end: load.scale[1] },
    color: load.colors.map(color => parseInt(color.slice(1), 16)),
    alpha: { start: load.alpha, end: 0 },
    blendMode: load.add ? 'ADD' : 'NORMAL',
    ...(load.everything && { accelerationX: { min: -20, max: 20 }, accelerationY: { min: -20, max: 20 }, maxVelocityX: 400, maxVelocityY: 400 }),
  }));
  let frames = 0;
  // Its own timer gives whole numbers of particles a frame, which would miss the amount.
  const emit = () => {
    const due = Math.floor(++frames * eachFrame) - Math.floor((frames - 1) * eachFrame);
    if (due) emitters.forEach(emitter => emitter.emitParticle(due));
  };
  while (full && frames <= 60 * LIFETIME) {
    emit();
    game.scene.update(frames * STEP, STEP);
  }
  return {
    frame() {
      emit();
      game.step(frames * STEP, STEP);
    },
  };
}
