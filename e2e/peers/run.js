// Runs one engine on one load, as the address says. With `first`, it gives the time from navigation to the first particle.
import { LOADS } from '/site/benchmark/loads.js';
import { finish, measure, redOf } from '/site/benchmark/measure.js';

const query = Object.fromEntries(new URLSearchParams(location.search));
const canvas = document.querySelector('canvas');

async function run() {
  const { start } = await import(query.engine === 'motes' ? '/site/benchmark/adapter.js' : `./${query.engine}.js`);
  const engine = (window.engine = await start(canvas, LOADS[query.load], { ...query, full: !query.first }));
  if (!query.first) return measure(engine, canvas);
  for (let frames = 0; frames < 60; frames++) {
    engine.frame();
    finish(canvas);
    const frame = performance.now();
    if (redOf(canvas) > 0) return { frame };
    await new Promise(resolve => setTimeout(resolve));
  }
  throw new Error('No particle showed.');
}

window.result = run();
