// A small player, and a tour of the JavaScript API: load an effect, make a stage, add the one to the other.
import { createStage, loadEffect } from './motes.js';

const $ = (selector) => document.querySelector(selector);
let stage, effect, bounds, instance;
let latestLoad = 0;

function tell(messages, kind) {
  const items = messages.map((text) => Object.assign(document.createElement('li'), { textContent: text, className: kind }));
  $('#messages').replaceChildren(...items);
}

function fit() {
  if (!stage) return;
  const [x, y, width, height] = bounds ?? [-200, -200, 400, 400];
  const margin = Math.max(0.08 * Math.max(width, height), (300 - Math.max(width, height)) / 2);
  stage.fit([x - margin, y - margin, width + 2 * margin, height + 2 * margin]);
  stage.draw();
}

function play() {
  if (!stage || !effect) return;
  instance?.remove();
  instance = stage.add(effect);
  instance.addEventListener('finished', play);
  stage.step(1 / 60);
  fit();
  showStats();
}

function setPaused(paused) {
  stage.paused = paused;
  $('#pause').textContent = paused ? 'Play' : 'Pause';
}

function showStats() {
  const { particles, emitters } = stage.stats();
  $('#stats').textContent = `${particles.toLocaleString('en')} particles · ${emitters} emitter${emitters === 1 ? '' : 's'} · ${stage.backend}`;
}

// A backend that cannot run leaves the old stage playing.
async function useBackend(backend) {
  try {
    const next = await createStage($('canvas').cloneNode(), { backend, background: '#090a10' });
    const paused = stage?.paused ?? matchMedia('(prefers-reduced-motion: reduce)').matches;
    stage?.destroy();
    $('canvas').replaceWith(next.canvas);
    stage = next;
    stage.addEventListener('frame', showStats);
    setPaused(paused);
    play();
    $(`#backends [value=${backend}]`).checked = true;
  } catch (error) {
    tell([error.message], 'error');
    if (!stage && backend !== 'auto') await useBackend('auto');
  }
}

// So does an effect that cannot be loaded.
async function open(source, options) {
  const load = ++latestLoad;
  try {
    const loaded = await loadEffect(source, options);
    if (load !== latestLoad) return;
    effect = loaded;
    bounds = effect.bounds();
    tell(effect.warnings.map(({ node, property, message }) => `${node}, ${property}: ${message}`), 'warning');
    play();
  } catch (error) {
    tell([error.message], 'error');
  }
}

function openFiles(files) {
  const main = files.find(({ name }) => /\.tscn$/i.test(name)) ?? files.find(({ name }) => /\.(json|scn)$/i.test(name));
  if (!main) return tell(['There is no .tscn or .json among these files. Add the scene to its images.'], 'error');
  document.querySelectorAll('#presets input').forEach((input) => (input.checked = false));
  open(main, { files });
}

$('#presets').addEventListener('change', ({ target }) => open(`presets/${target.value}`));
$('#backends').addEventListener('change', ({ target }) => useBackend(target.value));
$('#restart').addEventListener('click', play);
$('#pause').addEventListener('click', () => setPaused(!stage.paused));
$('#files').addEventListener('change', ({ target }) => {
  openFiles([...target.files]);
  target.value = '';
});
for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle('dragging', type === 'dragover');
    if (type === 'drop') openFiles([...event.dataTransfer.files]);
  });
}
new ResizeObserver(fit).observe($('main'));

open(`presets/${$('#presets :checked').value}`);
useBackend(new URLSearchParams(location.search).get('backend') ?? 'auto');
