// PixiJS with its particle emitter. All emitters share one ParticleContainer, which is its fastest way.
import * as pixi from 'pixi.js';
import { Emitter } from './node_modules/@spd789562/particle-emitter/dist/index.js';
import { dot } from './dot.js';
import { LIFETIME } from '/site/benchmark/loads.js';

export async function start(canvas, load, { full }) {
  const app = new pixi.Application();
  await app.init({ canvas, width: canvas.width, height: canvas.height, preference: 'webgl', autoStart: false });
  const dynamicProperties = { position: true, rotation: true, vertex: true, color: true };
  const container = app.stage.addChild(new pixi.ParticleContainer({ dynamicProperties, blendMode: load.add ? 'add' : 'normal' }));
  const ramp = values => ({ list: values.map((value, time) => ({ value, time })) });
  const behaviors = Object.entries({
    textureSingle: { texture: pixi.Texture.from(dot(load.sprite)) },
    rotation: { minStart: 0, maxStart: 360, minSpeed: load.spin, maxSpeed: load.spin, accel: load.everything ? 10 : 0 },
    moveAcceleration: { minStart: load.speed[0], maxStart: load.speed[1], accel: { x: 0, y: load.gravity }, rotate: false, maxSpeed: load.everything ? 400 : 0 },
    scale: { scale: ramp(load.scale), minMult: 1 },
    color: { color: ramp(load.colors) },
    alpha: { alpha: ramp([load.alpha, 0]) },
  }).map(([type, config]) => ({ type, config }));
  const emitters = load.places.map(([x, y]) => new Emitter(container, {
    pos: { x, y }, maxParticles: load.amount, frequency: LIFETIME / load.amount, lifetime: { min: LIFETIME, max: LIFETIME }, behaviors,
  }));
  const step = () => emitters.forEach(emitter => emitter.update(1 / 60));
  for (let frame = 0; full && frame <= 60 * LIFETIME; frame++) step();
  return {
    frame() {
      step();
      app.render();
    },
  };
}
