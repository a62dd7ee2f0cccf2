// Motes as WebAssembly, with the exports of motes.js. Where WebAssembly cannot run, motes.js takes its place.
const wasmUrl = new URL('./motes.wasm', import.meta.url);

function canRunWasm() {
  try {
    // A module of one empty struct type, which needs WebAssembly GC.
    new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 3, 1, 95, 0));
    // TeaVM's runtime makes functions from text, which a content security policy may forbid.
    new Function('');
    // Server-side rendering has nothing to draw, and cannot fetch a file.
    return wasmUrl.protocol !== 'file:';
  } catch {
    return false;
  }
}

async function loadMotes() {
  if (canRunWasm()) {
    try {
      const { exports } = await teavmLoader()(wasmUrl.href);
      exports.main([]);
      return exports;
    } catch (error) {
      console.error(`Motes could not start ${wasmUrl}, and uses motes.js instead.`, error);
    }
  }
  return import('./motes.js');
}

export const { /* EXPORTS */ } = await loadMotes();

/*! TeaVM's WebAssembly runtime, under the Apache License 2.0: https://teavm.org */
function teavmLoader() {
  /* RUNTIME */
}
