// The benchmark's loads, on 1280×720. Each is a few numbers that any engine can draw, and the Motes effect made of them.
export const WIDTH = 1280;
export const HEIGHT = 720;
export const LIFETIME = 2;

const sparks = { sprite: 8, speed: [50, 140], gravity: 98, spin: 90, scale: [1, 0.25], colors: ['#ffcc33', '#ff1a00'], alpha: 1, add: true };
const fountain = amount => ({ ...sparks, name: `Fountain, ${amount / 1000},000`, amount, places: [[640, 240]] });

export const LOADS = {
  fountain5k: fountain(5_000),
  fountain50k: fountain(50_000),
  fountain500k: fountain(500_000),
  emitters: {
    ...sparks, name: '300 emitters of 20', amount: 20, speed: [10, 30], gravity: 20,
    places: Array.from({ length: 300 }, (_, i) => [50 + (i % 20) * 62, 40 + Math.floor(i / 20) * 44]),
  },
  smoke: {
    name: '200 smoke sprites of 256 px', amount: 200, places: [[640, 360]], sprite: 256, speed: [40, 130], gravity: 0, spin: 20,
    scale: [0.99, 1], colors: ['#b0b0b0', '#606060'], alpha: 0.4, add: false,
  },
  everything: { ...fountain(20_000), name: 'Every force and curve, 20,000', everything: true },
};

const wave = [0.5, 1, 0.5];
const EVERYTHING = {
  linearAccel: { min: 5, max: 20, curve: wave },
  radialAccel: { min: -20, max: 20, curve: wave },
  tangentialAccel: { min: -30, max: 30, curve: wave },
  damping: { min: 2, max: 10, curve: wave },
  orbitVelocity: { min: 0.02, max: 0.08, curve: wave },
  radialVelocity: { min: 5, max: 15, curve: wave },
  directionalVelocity: { min: 5, max: 15, curve: { x: [-1, 1], y: [1, -1] } },
  velocityLimitCurve: [400, 250],
  angle: { min: 0, max: 90, curve: wave },
  angularVelocity: { min: 60, max: 120, curve: wave },
  scaleOverVelocity: { min: 0, max: 300, curve: [0.9, 1.1] },
  colorInitialRamp: ['#fff', '#ffe0c0'],
  alphaCurve: [1, 0.9, 1],
  emissionCurve: [0.1, 0],
  hueVariation: { min: -0.03, max: 0.03, curve: wave },
  turbulenceEnabled: true,
  turbulenceNoiseScale: 9.8,
  turbulenceInfluence: { min: 0.01, max: 0.02, curve: wave },
};

/** With `full`, it starts with all its particles. */
export function effectOf(load, full) {
  const alpha = Math.round(255 * load.alpha).toString(16);
  const emitter = {
    amount: load.amount,
    lifetime: LIFETIME,
    preprocess: full ? LIFETIME : 0,
    spread: 180,
    gravity: [0, load.gravity],
    initialVelocity: load.speed,
    angularVelocity: load.spin,
    scaleAmount: { min: 1, max: 1, curve: load.scale },
    colorRamp: [load.colors[0] + alpha, load.colors[1] + '00'],
    blendMode: load.add ? 'add' : 'mix',
    texture: { gradient: ['#fff', '#fff0'], width: load.sprite, height: load.sprite, fill: 'radial' },
    ...(load.everything && EVERYTHING),
  };
  return load.places.length === 1 ? { ...emitter, position: load.places[0] } : { children: load.places.map(position => ({ ...emitter, position })) };
}
