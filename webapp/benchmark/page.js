import { start } from './adapter.js';
import { HEIGHT, LOADS, WIDTH } from './loads.js';
import { measure } from './measure.js';

const [button, choice, table, view, status] = ['button', 'select', 'tbody', '#view', '#status'].map(each => document.querySelector(each));
const only = new URLSearchParams(location.search).get('load');

async function time(load, backend) {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  let engine;
  try {
    // Out of the page, a canvas keeps its pixels whatever the screen's pixel ratio.
    engine = await start(canvas, load, { full: true, backend, module: choice.value });
    const { script, frame } = await measure(engine, canvas);
    engine.frame();
    view.getContext('2d').drawImage(canvas, 0, 0, view.width, view.height);
    return `${frame.toFixed(1)} (${script.toFixed(1)})`;
  } catch (error) {
    console.warn(error);
    return 'cannot run here';
  } finally {
    engine?.stage.destroy();
  }
}

button.addEventListener('click', async () => {
  button.disabled = choice.disabled = true;
  table.replaceChildren();
  for (const [key, load] of Object.entries(LOADS)) {
    if (only && key !== only) continue;
    const row = table.insertRow();
    row.append(Object.assign(document.createElement('th'), { scope: 'row', textContent: load.name }));
    for (const backend of ['gpu', 'cpu', 'software']) {
      status.textContent = `${load.name} on ${backend}…`;
      row.insertCell().textContent = await time(load, backend);
    }
  }
  const gl = document.createElement('canvas').getContext('webgl2');
  const name = gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  status.textContent = `Done. WebGL runs on: ${name ?? 'nothing'}.`;
  button.disabled = choice.disabled = false;
});
