package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a page can count on while effects play, on every backend. */
@ExtendWith(BrowserExtension.class)
class PlayingIT {
    @ParameterizedTest
    @ValueSource(strings = {"gpu", "cpu", "software"})
    void countDoesNotDependOnTheFrameRate(String backend, Tab tab) {
        assertThat(MotesPage.open(tab).list("""
                const stage = await manualStage('%s'), effect = await loadEffect({amount: 120, amountRatio: 0.25});
                return [15, 30, 60, 144].map(fps => {
                  const instance = stage.add(effect);
                  for (let i = 0; i < 2 * fps; i++) stage.step(1 / fps);
                  return instance.node('.').particles().length;
                });""", backend)).containsExactly(30, 30, 30, 30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpu", "cpu", "software"})
    void birthsSpreadAlongAMoveButNotATeleport(String backend, Tab tab) {
        assertThat(MotesPage.open(tab).list("""
                const stage = await manualStage('%s'), effect = await loadEffect({amount: 600, gravity: [0, 0]});
                return ['moveTo', 'teleport'].map(how => {
                  const instance = stage.add(effect);
                  run(stage, 2);
                  instance[how](300, 0);
                  run(stage, 1);
                  return [...new Set(instance.node('.').particles().map(p => Math.round(p[0])))].join();
                });""", backend))
                .containsExactly("0,30,60,90,120,150,180,210,240,270", "0,300");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpu", "cpu", "software"})
    void aOneShotFiresAgainAndFinishesOnceItsParticlesAreGone(String backend, Tab tab) {
        assertThat(MotesPage.open(tab).list("""
                const stage = await manualStage('%s');
                const instance = stage.add(await loadEffect({amount: 30, oneShot: true, explosiveness: 1, lifetimeRandomness: 0.3}));
                const node = instance.node('.'), seen = [];
                run(stage, 10);
                node.set({emitting: true});
                run(stage, 10);
                seen.push(node.particles().length);
                node.addEventListener('finished', () => seen.push(`finished with ${node.particles().length}`));
                node.addEventListener('finished', () => {
                  node.set({emitting: true});
                  run(stage, 1);
                  seen.push(node.particles().length);
                }, {once: true});
                instance.addEventListener('finished', () => seen.push('all finished'));
                run(stage, 300);
                return seen;""", backend))
                .containsExactly(60, "finished with 0", 30, "finished with 0", "all finished");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpu", "cpu", "software"})
    void aNewAmountLeavesLiveParticlesAsTheyWere(String backend, Tab tab) {
        assertThat(MotesPage.open(tab).list("""
                const stage = await manualStage('%s'), effect = await loadEffect({amount: 60, lifetime: 2, initialVelocity: [20, 90]});
                const [same, more, fewer] = [0, 1, 2].map(() => stage.add(effect, {seed: 4}).node('.'));
                run(stage, 30);
                const old = same.particles().length;
                more.set({amount: 6000});
                fewer.set({amount: 6, amountRatio: 0.5});
                run(stage, 30);
                const oldest = node => JSON.stringify(node.particles().slice(0, old));
                return [old, oldest(more) === oldest(same), oldest(fewer) === oldest(same), more.particles().length];""", backend)).containsExactly(15, true, true, 1515);
    }

    @Test
    void aLongGapBetweenFramesCountsAsAShortOne(Tab tab) {
        assertThat(MotesPage.open(tab).list("""
                let callback;
                window.requestAnimationFrame = next => (callback = next, 1);
                const stage = await createStage(newCanvas()), seconds = [];
                stage.add(await loadEffect({amount: 100, lifetime: 10}));
                stage.addEventListener('frame', event => seconds.push(event.detail.seconds));
                [1000, 1050, 61050].forEach(time => callback(time));
                return [...seconds, stage.stats().particles];""")).containsExactly(0, 0.05, 0.1, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpu", "cpu"})
    void playingAndChangingCompilesNoShader(String backend, Tab tab) {
        assertThat(MotesPage.open(tab).list("""
                let compiled = 0;
                for (const name of ['compileShader', 'linkProgram']) {
                  const real = WebGL2RenderingContext.prototype[name];
                  WebGL2RenderingContext.prototype[name] = function (object) { compiled++; real.call(this, object); };
                }
                const stage = await manualStage('%s'), effect = await loadEffect({}), before = compiled;
                const node = stage.add(effect).node('.');
                for (const change of [{}, {amount: 5000}, {damping: 3, orbitVelocity: 1}, {blendMode: 'add', emissionShape: 'ring'}, {alphaCurve: [1, 0]}]) {
                  node.set(change);
                  run(stage, 2);
                  stage.draw();
                }
                return [before > 0, compiled - before];""", backend)).containsExactly(true, 0);
    }

    @Test
    void smallEmittersShareADrawCall(Tab tab) {
        assertThat(MotesPage.open(tab).run("""
                const stage = await manualStage('cpu'), effect = await loadEffect({amount: 20});
                for (let i = 0; i < 300; i++) stage.add(effect, {x: i});
                run(stage, 90);
                stage.draw();
                return stage.stats();"""))
                .isEqualTo(
                        Map.of("particles", 6000, "effects", 300, "emitters", 300, "gpuEmitters", 0, "drawCalls", 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpu", "cpu", "software"})
    void holdsTwoMillionParticles(String backend, Tab tab) {
        assertThat(MotesPage.open(tab).run("""
                const stage = await manualStage('%s');
                stage.add(await loadEffect({amount: 2000000, explosiveness: 1}));
                run(stage, 1);
                return stage.stats().particles;""", backend)).isEqualTo(2_000_000);
    }

    @Test
    void autoWithoutAGpuIsSoftware(Tab tab) {
        assertThat(MotesPage.open(tab).run("return (await manualStage('auto')).backend"))
                .isEqualTo("software");
    }

    @Test
    void autoWithAGpuMovesAnEmitterThereWhenItGrows(Tab tab) {
        tab.initScript("""
                const {getContext} = HTMLCanvasElement.prototype, {getParameter} = WebGL2RenderingContext.prototype;
                HTMLCanvasElement.prototype.getContext = function (type, options) {
                  return getContext.call(this, type, {...options, failIfMajorPerformanceCaveat: false});
                };
                WebGL2RenderingContext.prototype.getParameter = function (name) {
                  return name === this.RENDERER ? 'A real GPU' : getParameter.call(this, name);
                };""");
        assertThat(MotesPage.open(tab).list("""
                const stage = await manualStage('auto');
                const effect = await loadEffect({amount: 60, initialVelocity: [20, 90], particleFlagAlignY: true});
                const [small, large] = [0, 1].map(() => stage.add(effect, {seed: 4}).node('.'));
                run(stage, 20);
                large.set({amount: 60000});
                run(stage, 20);
                const moved = large.particles(), stayed = small.particles().slice(0, 20);
                stage.draw();
                return [stage.backend, small.onGpu, large.onGpu, moved.length, stage.stats().drawCalls,
                    stayed.every((row, i) => row.every((value, j) => Math.abs(value - moved[i][j]) < 0.01))];""")).containsExactly("gpu", false, true, 20_020, 2, true);
    }

    @Test
    void aVectorMayBeAnyObjectWithXAndY(Tab tab) {
        assertThat(MotesPage.open(tab).list("""
                class Watched { get x() { return 3; } get y() { return 4; } observer = this; }
                const stage = await manualStage('software');
                const node = stage.add(await loadEffect({emitting: false, gravity: new DOMPoint(1, 2)}), {start: 'saved'}).node('.');
                node.set({position: new Watched()});
                node.emit({position: {x: 5, y: 6, health: 100}, velocity: new DOMPoint()});
                run(stage, 1);
                return [node.get('gravity'), node.get('position'), node.particles()[0].slice(0, 2).map(Math.round),
                  stage.addAttractor({position: new Watched()}).get('position')].map(String);""")).containsExactly("1,2", "3,4", "5,6", "3,4");
    }
}
