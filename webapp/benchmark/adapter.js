// Motes, as the benchmark runs an engine: `frame()` steps a sixtieth of a second and draws.
import { effectOf } from './loads.js';

export async function start(canvas, load, { full, backend, module }) {
  const { createStage, loadEffect } = await import(`../${module}`);
  const stage = await createStage(canvas, { backend, clock: 'manual', background: '#000' });
  stage.add(await loadEffect(effectOf(load, full)), { seed: 1 });
  return {
    stage,
    frame() {
      stage.step(1 / 60);
      stage.draw();
    },
  };
}
