package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The overlay's values, cost, settings and ways in. */
@ExtendWith(BrowserExtension.class)
class OverlayIT {
    @Test
    void monitorsAreChosenSinglyByCategoryAndByPreset(Tab tab) {
        assertThat(OverlayPage.open(tab).list("""
                const overlay = createOverlay({preset: 'minimal'}), told = [];
                const enabled = () => Object.keys(overlay.values());
                const steps = [enabled().join()];
                overlay.addEventListener('monitor', event => told.push(event.detail.name + ' ' + event.detail.value));
                overlay.register({id: 'gold', value: () => 1234, format: '{count} g'});
                overlay.disable('fps');
                await frames(1);
                steps.push(told.join(), row('gold').textContent);
                overlay.enable('input');
                steps.push(overlay.monitors().every(each => each.enabled == (each.category == 'input' || each.id == 'gold')));
                overlay.set({preset: 'full'});
                steps.push(enabled().length == overlay.monitors().length, await failure(() => overlay.enable('fsp')));
                return steps;"""))
                .containsExactly(
                        "fps",
                        "gold true,fps false",
                        "gold1,234 g",
                        true,
                        true,
                        "there is no monitor \"fsp\". The overlay's monitors() lists them.");
    }

    @Test
    void everyWidgetShowsItsValueAsTextAndAFailureStaysInItsRow(Tab tab) {
        assertThat(OverlayPage.open(tab).list("""
                const overlay = createOverlay({preset: 'none'});
                overlay.panel('<i>P</i>')
                  .add({label: 'a', value: () => '<img src=x>'})
                  .add({label: 'b', value: () => { throw 'no player'; }})
                  .add({label: 'c', type: 'progress', value: () => 25, max: 100, thresholds: [{from: 20, color: 'red'}]})
                  .add({label: 'd', type: 'conditional', value: () => 0, whenFalse: 'air'})
                  .add({label: 'e', type: 'timer', value: () => 75.5})
                  .add({label: 'f', type: 'vector', value: () => new Float32Array([1, 2, 3])})
                  .add({label: 'g', value: () => undefined})
                  .add({label: 'h', value: () => ({state: 'idle'})})
                  .add({label: 'i', type: 'log', logger: 'game', lines: 2})
                  .add({label: 'j', type: 'graph', value: () => 6, min: 5, interval: 0});
                ['one', 'two', '<b>three'].forEach(line => getLogger('game.ai').warn(line));
                await frames(5);
                const bar = getComputedStyle(row('c').lastChild), graph = row('j').lastChild;
                return [...[...'abcdefghi'].map(id => row(id).textContent.slice(1)), bar.backgroundSize.split(' ')[0], bar.color,
                  graph.getContext('2d').getImageData(graph.width - 2, graph.height - 2, 1, 1).data[3] > 0, !!part('img,i,b')];"""))
                .containsExactly(
                        "<img src=x>",
                        "Error: no player",
                        "25",
                        "air",
                        "1:15.5",
                        "(1.0, 2.0, 3.0)",
                        "n/a",
                        "{\"state\":\"idle\"}",
                        "game.ai: twogame.ai: <b>three",
                        "25%",
                        "rgb(255, 0, 0)",
                        true,
                        false);
    }

    @Test
    void gettersRestWhileTheyCannotBeSeenAndAnUnchangedValueWritesNothing(Tab tab) {
        assertThat(OverlayPage.open(tab).list("""
                let calls = 0, seldom = 0, writes = 0;
                const overlay = createOverlay({preset: 'none'}), panel = overlay.panel('P', {interval: 0});
                panel.section('S').add({label: 'n', type: 'progress', value: () => (calls++, 0.5), thresholds: [{color: 'good'}]})
                  .add({label: 'm', value: () => seldom++, interval: 1e9});
                const called = async change => {
                  change();
                  await frames(1);
                  calls = 0;
                  await frames(3);
                  return calls > 0;
                };
                await frames(1);
                new MutationObserver(all => writes += all.length)
                  .observe(root(), {subtree: true, childList: true, attributes: true, characterData: true});
                const steps = [await called(() => {}), writes, seldom];
                steps.push(await called(() => panel.section('S').collapsed = true));
                steps.push(await called(() => panel.set({collapsed: [], visible: false})));
                steps.push(await called(() => { panel.set({visible: true}); overlay.paused = true; }));
                steps.push(await called(() => { overlay.paused = false; overlay.visible = false; }));
                const ran = overlay.stats().frames;
                await frames(3);
                steps.push(overlay.stats().frames - ran, await called(() => overlay.toggle()), await called(() => overlay.destroy()));
                return [...steps, document.querySelectorAll('[data-motes]').length];"""))
                .containsExactly(true, 0, 1, false, false, false, false, 0, true, false, 0);
    }

    @Test
    void gettersAndListenersMayCallTheOverlay(Tab tab) {
        assertThat(OverlayPage.open(tab).list("""
                let changes = 0, asks = 0;
                const overlay = createOverlay({preset: 'minimal'}), panel = overlay.panel('P', {interval: 1e9});
                panel.add({label: 'a', value: () => changes++ < 100 && !panel.set({title: 'T' + changes})});
                for (let turn = 0; turn < 20; turn++) await null;
                panel.clear();
                panel.add({label: 'b', value: () => asks++ < 100 && overlay.values().fps});
                overlay.export();
                const steps = [changes, asks];
                overlay.save();
                overlay.destroy();
                const doomed = createOverlay({visible: false});
                doomed.setLabel('a', 'b');
                doomed.addEventListener('visibility', () => doomed.destroy());
                await null;
                let asked = 0;
                const ask = requestAnimationFrame;
                window.requestAnimationFrame = callback => (asked++, ask(callback));
                await new Promise(done => ask(() => ask(done)));
                return [...steps, asked, document.querySelectorAll('[data-motes]').length];""")).containsExactly(1, 1, 0, 0);
    }

    @Test
    void debugOnlyTouchesNothingInProduction(Tab tab) {
        assertThat(OverlayPage.open(tab).list("""
                let hooks = 0;
                const gl = document.createElement('canvas').getContext('webgl');
                window.addEventListener = window.requestAnimationFrame = window.setInterval = () => hooks++;
                const overlay = createOverlay({preset: 'full', debugOnly: true, debug: false, gl});
                overlay.panel('P').add({label: 'n', value: () => hooks++}).add({label: 'log', type: 'log'});
                overlay.setLabel('a', 'b');
                overlay.exportEvery(1, 'csv');
                overlay.export();
                await null;
                const steps = [hooks, Object.hasOwn(gl, 'drawArrays'),
                  !!document.querySelector('[data-motes]')];
                createOverlay({debugOnly: true});
                return [...steps, !!document.querySelector('[data-motes]')];""")).containsExactly(0, false, false, true);
    }

    @Test
    void savedSettingsComeBackUnlessCodeAppliedSome(Tab tab) {
        ToolsPage tools = OverlayPage.open(tab);
        tools.run("""
                const overlay = createOverlay({app: 'game', preset: 'memory', theme: {base: 'neon', accent: 'gold'}});
                overlay.panel('Late', {position: [30, 40], collapsed: ['S']});
                overlay.panel('Early', {width: 111});
                overlay.save();""");
        assertThat(OverlayPage.in(tools.reload().page()).list("""
                const overlay = createOverlay({app: 'game', preset: 'minimal', panels: {Early: {width: 300}}});
                const early = overlay.panel('Early'), other = createOverlay({app: 'game'});
                other.apply({key: 'F4'});
                await frames(1);
                const late = overlay.panel('Late', {anchor: 'bottom'});
                await frames(1);
                const saved = overlay.snapshot(), steps = [saved.theme.accent, 'heap' in overlay.values(), 'fps' in overlay.values(),
                  late.snapshot().position.join(), late.section('S').collapsed, other.snapshot().theme];
                await other.load(new File(['\\ufeff' + JSON.stringify(saved)], 'overlay.json'));
                steps.push(JSON.stringify(other.snapshot()) == JSON.stringify(saved));
                steps.push(await failure(() => other.apply({theme: 'retro', panels: {P: {theme: {text: 'url(x)'}}}})),
                  await failure(() => other.apply({version: 2})), other.snapshot().theme.base);
                await failure(() => other.set({theme: 'retro', paused: 'no'}));
                await failure(() => other.set({theme: 'retro', settings: {widht: 1}}));
                steps.push(other.snapshot().theme.base, early.snapshot().width,
                  await failure(() => other.load(new File(['{"touch": 1}'], 'bad.json'))));
                other.apply({version: 1, monitors: ['time', 'later']});
                steps.push('uptime' in other.values(), other.snapshot().monitors.at(-1));
                return steps;"""))
                .containsExactly(
                        "gold",
                        true,
                        false,
                        "30,40",
                        true,
                        "default",
                        true,
                        "color: expected a CSS colour, but found \"url(x)\".",
                        "these settings are from a later Motes. Update it to read them.",
                        "neon",
                        "neon",
                        111,
                        "bad.json: touch: expected true or false, but found 1.",
                        true,
                        "later");
    }

    @Test
    void settingsOfVersionOneOpenWhole(Tab tab) {
        assertThat(OverlayPage.open(tab).list("""
                const stored = {version: 1, visible: false, theme: {accent: 'gold', base: 'dark'}, monitors: ['fps'], intervals: {fps: 50},
                  key: 'stats', exportKey: 'F4', exportFile: 'a.csv', touch: false, actions: {stats: 'F3'}, labels: {visible: false, anchor: 'top'},
                  panels: {monitors: {title: 'T', visible: true, key: 'F2', interval: 9, margin: 1, padding: 2, spacing: 3, width: 99,
                    maxHeight: 98, border: 4, radius: 5, font: 'serif', fontSize: 14, textShadow: true, zIndex: 6, draggable: true,
                    collapsible: false, clickThrough: false, anchor: 'left', position: [7, 8], theme: 'neon', collapsed: ['time']}}};
                openSettings('motes').set('overlay', 'default', JSON.stringify(stored));
                const overlay = createOverlay();
                await frames(1);
                return [overlay.snapshot(), stored];"""))
                .satisfies(both -> assertThat(both.get(0)).isEqualTo(both.get(1)));
    }

    @Test
    void exportsByKeyAndOnAnInterval(Tab tab) throws IOException {
        ToolsPage tools = OverlayPage.open(tab);
        assertThat(tools.list("""
                const overlay = createOverlay({preset: 'none', exportKey: 'Ctrl+E', exportFile: 'run.csv'}), told = [];
                overlay.panel('P', {visible: false}).add({label: 'Größe', value: () => '=1+1'});
                overlay.addEventListener('export', event => told.push(event.detail.name));
                const text = await new Promise(done => { const stop = overlay.exportEvery(0.01, 'a.json', text => done((stop(), text))); });
                return [JSON.parse(text).panels.P['Größe'], told.join()];""")).containsExactly("=1+1", "a.json");
        Download download =
                tools.page().waitForDownload(() -> tools.page().keyboard().press("Control+e"));
        assertThat(download.suggestedFilename()).isEqualTo("run.csv");
        assertThat(Files.readString(download.path()))
                .startsWith("\ufeff\"time\"")
                .contains("\"Größe\",\"'=1+1\"");
    }

    @Test
    void markupMakesOverlaysUnderAStrictPolicy(Tab tab) {
        Page page = tab.openUnder("default-src 'self'", "", """
                <script type=module src=/dist/motes-tools.js data-overlay=minimal data-theme=light></script>
                <motes-overlay monitors="fpsGraph, uptime" preset=none anchor=bottom max-height=90 key=1 draggable _ngcontent-a>
                </motes-overlay>""");
        assertThat(OverlayPage.in(page).list("""
                const element = document.querySelector('motes-overlay'), count = () => document.querySelectorAll('[data-motes]').length;
                await frames(2);
                const {key, panels, monitors} = element.overlay.snapshot();
                element.overlay.set({position: [5, 6]});
                element.theme = 'retro';
                const steps = [count(), getOverlay() === getOverlay(), getOverlay().snapshot().theme, getOverlay().snapshot().monitors.join(),
                  key, monitors.join(), panels.monitors.maxHeight, panels.monitors.draggable, element.overlay.snapshot().theme, box('monitors').width];
                element.removeAttribute('theme');
                steps.push(element.overlay.snapshot().theme, element.overlay.snapshot().panels.monitors.position.join());
                element.remove();
                return [...steps, count(), element.overlay];"""))
                .containsExactly(
                        2,
                        true,
                        "light",
                        "fps",
                        "1",
                        "fpsGraph,uptime",
                        90,
                        true,
                        "retro",
                        220,
                        "default",
                        "5,6",
                        1,
                        null);
    }
}
