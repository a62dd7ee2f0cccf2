package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The built-in monitors read what a real page and a real WebGL context do. */
@ExtendWith(BrowserExtension.class)
class MonitorsIT {
    private static final String PRELUDE = """
            async () => {
              window.createOverlay = (await import('/dist/motes-tools.js')).createOverlay;
              window.frames = async (count, each) => {
                while (count--) await new Promise(done => requestAnimationFrame(() => done(each?.())));
              };
              window.read = (ids, from = overlay) => ids.split(' ').map(id => from.read(id));
              window.context = (kind, options) => document.createElement('canvas').getContext(kind, options);
              window.useProgram = gl => {
                const program = gl.createProgram();
                for (const [kind, body] of [[gl.VERTEX_SHADER, 'gl_Position = vec4(0); gl_PointSize = 1.;'], [gl.FRAGMENT_SHADER, 'gl_FragColor = vec4(1);']]) {
                  const shader = gl.createShader(kind);
                  gl.shaderSource(shader, `void main() { ${body} }`);
                  gl.compileShader(shader);
                  gl.attachShader(program, shader);
                }
                gl.linkProgram(program);
                gl.useProgram(program);
              };
            }""";

    @Test
    void thePageIsMeasuredAndTheRestIsAbsent(Tab tab) {
        Page page = open(tab.viewport(800, 500).deviceScale(2));
        page.evaluate("async () => { window.overlay = createOverlay({preset: 'full'}); await frames(3); }");
        page.waitForFunction("read('storageUsed architecture gpuName').every(value => value !== null)");
        assertThat(page.evaluate("""
                read('updateTime drawTime gpuTime videoMemory particles glObjects drawCalls backend bodies audioState '
                  + 'audioLatency timeScale tickRate pointer touches sceneName peers').filter(value => value !== null)""")).isEqualTo(List.of());
        assertThat(page.evaluate("""
                'fps frameTime heap heapPeak heapLimit uptime transferred deviceMemory'.split(' ').filter(id => !(overlay.read(id) > 0))""")).isEqualTo(List.of());
        assertThat(page.evaluate("read('windowSize pixelRatio aspect fullscreen visibility gamepads')"))
                .isEqualTo(List.of("800 × 500", 2, 1.6, false, "visible", 0));

        page.mouse().move(30, 40);
        page.setViewportSize(600, 400);
        assertThat(page.evaluate("""
                async () => {
                  const [nodes, bytes] = read('domNodes transferred');
                  document.body.append(document.createElement('p'), document.createElement('p'));
                  const touches = [1, 2].map(identifier => new Touch({identifier, target: document.body}));
                  document.body.dispatchEvent(new TouchEvent('touchstart', {touches}));
                  const size = (await (await fetch('/')).text()).length;
                  while (overlay.read('transferred') < bytes + size) await frames(1);
                  await frames(2);
                  return [overlay.read('domNodes') - nodes, ...read('pointer touches windowSize')];
                }""")).isEqualTo(List.of(2, "30, 40", 2, "600 × 400"));
    }

    @Test
    void bracketsAndAudioAreMeasured(Tab tab) {
        assertThat(open(tab).evaluate("""
                async () => {
                  const audio = new AudioContext({sampleRate: 22050});
                  window.overlay = createOverlay({preset: 'full', audio});
                  let now = 0;
                  performance.now = () => now;
                  await frames(34, () => {
                    overlay.begin('update'); now += 2; overlay.end('update');
                    overlay.begin('draw'); now += 3; overlay.end('draw');
                  });
                  return [...read('updateTime drawTime sampleRate'), overlay.read('tickRate') > 0,
                    overlay.read('audioState') === audio.state, overlay.read('audioLatency') >= audio.baseLatency * 1000];
                }""")).isEqualTo(List.of(2, 3, 22050, true, true, true));
    }

    @Test
    void aStageIsAskedOnceAFrameAndAddsToAContext(Tab tab) {
        assertThat(open(tab).evaluate("""
                async () => {
                  let asked = 0, figures = {particles: 5, bufferBytes: 100, textureBytes: 10, collisions: null, scene: 'Cave'};
                  const gl = context('webgl2'), stats = () => (asked++, figures);
                  window.overlay = createOverlay({preset: 'full', gl, stage: {stats, link: {stats}}});
                  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
                  gl.bufferData(gl.ARRAY_BUFFER, 7, gl.STATIC_DRAW);
                  await frames(2);
                  asked = 0;
                  const playing = read('particles bufferMemory videoMemory sceneName collisions emitters'), once = asked <= 1;
                  figures = null;
                  await frames(2);
                  return JSON.stringify([playing, once, read('particles videoMemory')]);
                }""")).isEqualTo("[[5,107,117,\"Cave\",null,null],true,[null,7]]");
    }

    @Test
    void aContextsMemoryAndDrawsAreCountedUntilTheLastOverlayGoes(Tab tab) {
        Page page = open(tab);
        assertThat(page.evaluate("""
                () => {
                  window.gl = context('webgl2');
                  window.first = createOverlay({gl});
                  window.overlay = createOverlay({gl});
                  const texture = target => { const made = gl.createTexture(); gl.bindTexture(target, made); return made; };
                  const seen = [], note = () => seen.push(overlay.read('textureMemory'));
                  const picture = texture(gl.TEXTURE_2D);
                  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, new ImageData(4, 2)); note();
                  gl.generateMipmap(gl.TEXTURE_2D); note();
                  gl.deleteTexture(picture); gl.deleteTexture(null); note();
                  texture(gl.TEXTURE_CUBE_MAP);
                  gl.texStorage2D(gl.TEXTURE_CUBE_MAP, 2, gl.R8, 2, 2); note();
                  texture(gl.TEXTURE_3D);
                  gl.texImage3D(gl.TEXTURE_3D, 0, gl.RG8, 2, 2, 5, 0, gl.RG, gl.UNSIGNED_BYTE, null); note();
                  gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());
                  gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA8, 5, 5); note();
                  gl.bindBuffer(gl.UNIFORM_BUFFER, gl.createBuffer());
                  gl.bufferData(gl.UNIFORM_BUFFER, 999, gl.STATIC_DRAW);
                  gl.bufferData(gl.UNIFORM_BUFFER, new Float32Array(10), gl.STATIC_DRAW, 2, 5);
                  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
                  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array(12), gl.STATIC_DRAW);
                  useProgram(gl);
                  return [seen, read('bufferMemory videoMemory textures glObjects backend')];
                }"""))
                .isEqualTo(List.of(List.of(32, 44, 0, 30, 70, 470), List.of(44, 514, 2, 8, "webgl2")));
        assertThat(page.evaluate("""
                async () => {
                  first.destroy();
                  const multi = gl.getExtension('WEBGL_multi_draw');
                  await frames(4, () => {
                    overlay.begin('draw');
                    gl.drawArrays(gl.TRIANGLES, 0, 6);
                    gl.drawElementsInstanced(gl.TRIANGLES, 12, gl.UNSIGNED_SHORT, 0, 10);
                    gl.drawRangeElements(gl.LINES, 0, 1, 6, gl.UNSIGNED_SHORT, 0);
                    multi.multiDrawArraysInstancedWEBGL(gl.TRIANGLES, [0, 0], 0, [99, 3, 6], 1, [100, 200], 0, 2);
                    overlay.end('draw');
                  });
                  const timed = !!gl.getExtension('EXT_disjoint_timer_query_webgl2'), counted = read('drawCalls primitives');
                  while (timed && overlay.read('gpuTime') === null) await frames(1, () => { overlay.begin('draw'); overlay.end('draw'); });
                  counted.push(overlay.read('glObjects'), (overlay.read('gpuTime') !== null) === timed);
                  overlay.destroy();
                  return [...counted, Object.keys(gl), Object.keys(multi)];
                }""")).isEqualTo(List.of(5, 545, 8, true, List.of(), List.of()));
    }

    @Test
    void webGl1CountsForwardedDrawsOnceAndALostContextHoldsNothing(Tab tab) {
        assertThat(open(tab).evaluate("""
                async () => {
                  const gl = context('webgl'), lose = gl.getExtension('WEBGL_lose_context');
                  gl.drawArraysInstanced = (...all) => gl.getExtension('ANGLE_instanced_arrays').drawArraysInstancedANGLE(...all);
                  window.overlay = createOverlay({gl});
                  const play = async () => {
                    useProgram(gl);
                    await frames(4, () => gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, 7));
                    return read('drawCalls primitives glObjects backend');
                  };
                  const event = (type, cause) => new Promise(done => {
                    gl.canvas.addEventListener(type, event => { event.preventDefault(); setTimeout(done); });
                    cause();
                  });
                  const before = await play();
                  await event('webglcontextlost', () => lose.loseContext());
                  const lost = overlay.read('glObjects');
                  await event('webglcontextrestored', () => lose.restoreContext());
                  return [before, lost, await play()];
                }"""))
                .isEqualTo(List.of(List.of(1, 14, 3, "webgl"), 0, List.of(1, 14, 3, "webgl")));
    }

    @Test
    void pixiJsIsCounted(Tab tab) {
        Page page = open(tab);
        assertThat(page.evaluate("""
                async () => {
                  const {Application, Sprite, Texture} = await import('/npm/pixi.js/dist/pixi.min.mjs');
                  const gl = context('webgl2', {stencil: true}), app = new Application();
                  window.overlay = createOverlay({preset: 'rendering', gl});
                  await app.init({canvas: gl.canvas, context: gl, width: 64, height: 64, preference: 'webgl', autoStart: false});
                  const play = () => frames(4, () => app.render());
                  app.stage.addChild(new Sprite(Texture.WHITE));
                  await play();
                  const [bytes, textures] = read('textureMemory textures');
                  const gained = () => [overlay.read('textureMemory') - bytes, overlay.read('textures') - textures];
                  const picture = Texture.from(Object.assign(context('2d').canvas, {width: 32, height: 16}));
                  for (let i = 0; i < 50; i++) app.stage.addChild(new Sprite({texture: picture, blendMode: i < 30 ? 'normal' : 'add'}));
                  await play();
                  const playing = [...read('drawCalls primitives'), ...gained(), overlay.read('bufferMemory') >= 51 * 4 * 24];
                  app.stage.removeChildren(1);
                  picture.destroy(true);
                  await play();
                  return [playing, [...read('drawCalls primitives'), ...gained()]];
                }""")).isEqualTo(List.of(List.of(2, 102, 32 * 16 * 4, 1, true), List.of(1, 2, 0, 0)));
    }

    private static Page open(Tab tab) {
        Page page = tab.open();
        page.evaluate(PRELUDE);
        return page;
    }
}
