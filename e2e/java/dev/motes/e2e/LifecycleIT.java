package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stages come and go, and so do their WebGL contexts. */
@ExtendWith(BrowserExtension.class)
class LifecycleIT {
    /** Keeps in {@code held} whatever was made or registered and has not been given back. */
    private static final String LEDGER = """
            window.held = new Map();
            const after = (owner, name, note) => {
              const real = owner[name];
              owner[name] = function (...args) {
                const result = real.apply(this, args);
                note(result, ...args);
                return result;
              };
            };
            for (const kind of ['Buffer', 'Texture', 'Framebuffer', 'Program', 'Shader', 'VertexArray']) {
              after(WebGL2RenderingContext.prototype, 'create' + kind, object => held.set(object, kind));
              after(WebGL2RenderingContext.prototype, 'delete' + kind, (_, object) => held.delete(object));
            }
            after(EventTarget.prototype, 'addEventListener', (_, type, listener, options) => options?.once || held.set(listener, type));
            after(EventTarget.prototype, 'removeEventListener', (_, type, listener) => held.delete(listener));
            for (const observer of [ResizeObserver, IntersectionObserver]) {
              const {observe, disconnect} = observer.prototype;
              observer.prototype.observe = function (element) { held.set(this, observer.name); observe.call(this, element); };
              observer.prototype.disconnect = function () { held.delete(this); disconnect.call(this); };
            }
            const request = requestAnimationFrame;
            window.requestAnimationFrame = callback => {
              const id = request(time => { held.delete(id); callback(time); });
              held.set(id, 'frame');
              return id;
            };
            after(window, 'cancelAnimationFrame', (_, id) => held.delete(id));""";

    @ParameterizedTest
    @ValueSource(strings = {"gpu", "cpu", "software"})
    void aHundredStagesLeaveNothingBehind(String backend, Tab tab) {
        MotesPage motes = MotesPage.open(tab);
        motes.run(LEDGER);
        assertThat(motes.list("""
                const game = newCanvas().getContext('webgl2'), effect = await loadEffect({alphaCurve: [1, 0]});
                let most = 0;
                for (let round = 0; round < 100; round++) {
                  const stage = await createStage(newCanvas(8, 8), {backend: '%s'});
                  stage.add(effect);
                  if (round %% 25 === 0) {
                    run(stage, 1);
                    stage.draw();
                  }
                  most = Math.max(most, held.size);
                  stage.destroy();
                }
                return [most > 0, [...held.values()].join(), game.isContextLost()];""", backend)).containsExactly(true, "", false);
    }

    @Test
    void effectsThatComeAndGoKeepTheGlObjectCountFlat(Tab tab) {
        MotesPage motes = MotesPage.open(tab);
        motes.run(LEDGER);
        List<Object> counts = motes.list("""
                const stage = await manualStage('gpu'), counts = [];
                for (let round = 1; round <= 100; round++) {
                  const instance = stage.add(await loadEffect({texture: {gradient: ['red'], width: round}}));
                  run(stage, 1);
                  stage.draw();
                  instance.remove();
                  if (round % 50 === 0) counts.push(held.size);
                }
                return counts;""");
        assertThat(counts.get(1)).isEqualTo(counts.get(0));
    }

    @Test
    void elementsLeaveNothingBehind(Tab tab) {
        MotesPage motes = MotesPage.open(tab);
        motes.run(LEDGER);
        assertThat(motes.run("""
                for (let round = 0; round < 10; round++) {
                  const element = Object.assign(document.createElement('motes-effect'), {src: 'data:,{}', backend: 'gpu'});
                  await next(document.body.appendChild(element), 'load');
                  await frames(2);
                  element.remove();
                  await frames(1);
                }
                return [...held.values()].join();""")).isEqualTo("");
    }

    @Test
    void aCanvasTakesANewStageOfEitherKind(Tab tab) {
        assertThat(MotesPage.open(tab).list("""
                const first = newCanvas(), effect = await loadEffect(%s), seen = [];
                for (const backend of ['gpu', 'cpu', 'software']) {
                  const stage = await createStage(first, {backend, clock: 'manual'});
                  stage.add(effect);
                  run(stage, 1);
                  seen.push(drawn(stage, 5, 5), stage.canvas === first, stage.canvas.isConnected);
                  stage.destroy();
                }
                return seen;""", MotesPage.SQUARE))
                .containsExactly("255,0,0,255", true, true, "255,0,0,255", true, true, "255,0,0,255", false, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpu", "cpu"})
    void drawingResumesAfterALostContext(String backend, Tab tab) {
        assertThat(MotesPage.open(tab).list("""
                const stage = await manualStage('%s');
                const node = stage.add(await loadEffect({...%s, amount: 30, lifetime: 1})).node('.');
                run(stage, 5);
                stage.draw();
                const control = stage.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
                control.loseContext();
                await next(stage.canvas, 'webglcontextlost');
                run(stage, 5);
                stage.draw();
                await frames(1);
                control.restoreContext();
                await next(stage.canvas, 'webglcontextrestored');
                return [drawn(stage, 5, 5), stage.backend, node.onGpu];""", backend, MotesPage.SQUARE))
                .containsExactly("255,0,0,255", backend, backend.equals("gpu"));
    }

    @Test
    void softwareTakesOverWhenTheContextStaysLost(Tab tab) {
        MotesPage motes = MotesPage.open(tab);
        motes.page().clock().install();
        motes.run("""
                window.stage = await manualStage('gpu');
                stage.canvas.id = 'fx';
                stage.add(await loadEffect({...%s, amount: 30, lifetime: 1}));
                stage.addEventListener('backendchange', event => window.told = event.detail.backend);
                stage.canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
                await next(stage.canvas, 'webglcontextlost');""", MotesPage.SQUARE);
        motes.page().clock().runFor(3000);
        assertThat(motes.list("run(stage, 5); return [told, stage.backend, stage.canvas === fx, drawn(stage, 5, 5)];"))
                .containsExactly("software", "software", true, "255,0,0,255");
    }

    @Test
    void withoutWebglAutoStillPlaysAndANamedBackendRejects(Tab tab) {
        tab.initScript("""
                const {getContext} = HTMLCanvasElement.prototype;
                HTMLCanvasElement.prototype.getContext = function (type, options) {
                  return type === '2d' ? getContext.call(this, type, options) : null;
                };""");
        assertThat(MotesPage.open(tab)
                        .list("return [(await manualStage('auto')).backend, await failure(() => manualStage('gpu'))];"))
                .containsExactly(
                        "software",
                        "backend: gpu cannot run: this browser or canvas gives no WebGL 2. Use auto or software.");
    }

    @Test
    void aCanvasGoesFromSoftwareToWebgl(Tab tab) {
        assertThat(MotesPage.open(tab).list("""
                const canvas = document.body.appendChild(newCanvas());
                (await createStage(canvas, {backend: 'software'})).destroy();
                const stage = await createStage(canvas, {backend: 'gpu'});
                return [stage.backend, stage.canvas.isConnected];""")).containsExactly("gpu", true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"advice", "destroy"})
    void aWarningListenerMayCallTheStageDuringAdd(String call, Tab tab) {
        assertThat(MotesPage.open(tab).run("""
                const stage = await manualStage('gpu');
                let calls = 0;
                stage.addEventListener('warning', () => { stage.%s(); calls++; });
                stage.add(await loadEffect({subEmitter: 'C', subEmitterMode: 'atEnd', children: [{name: 'C'}]}));
                return calls;""", call)).isEqualTo(1);
    }
}
