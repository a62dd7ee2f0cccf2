package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Debug lines, as the user sees them. */
@ExtendWith(BrowserExtension.class)
class LinesIT {
    private static final int RED = 0xffff0000;
    private static final int WHITE = 0xffffffff;

    @Test
    void followsThePictureThroughScrollResizeAndFullscreen(Tab tab) {
        MotesPage page = open(tab.deviceScale(2).viewport(400, 300), MotesPage.MODULE);
        page.run("""
                window.canvas = newCanvas(100, 100);
                canvas.style.cssText += 'margin: 50px 20px 900px; padding: 7px; border: 3px solid white; background: white';
                canvas.onclick = () => window.entered = canvas.requestFullscreen();
                const lines = createLines(canvas, {units: 'canvas'});
                lines.line(20, 40, 900, 40, {color: 'red', id: 'a'});
                lines.setViewProjection(new Float32Array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, -2, 0]));
                lines.line3d([0, -0.8, -2], {x: 0, y: -0.8, z: 5}, {color: 'red', id: 'b'});
                await frames(2);""");
        BufferedImage shot = page.screenshot();
        assertLineAt(shot, 50, 100);
        // It ends with the picture, and the 3D line runs from 70 to the near plane at 90.
        assertThat(new int[] {at(shot, 129, 100), at(shot, 131, 100), at(shot, 80, 148), at(shot, 80, 153)})
                .containsExactly(RED, WHITE, RED, WHITE);

        page.run("canvas.style.width = '200px'; scrollTo(0, 30); await frames(2);");
        assertLineAt(page.screenshot(), 70, 110);

        page.run("canvas.style.padding = canvas.style.border = '0';");
        page.page().click("body > canvas");
        page.run("await entered; await frames(3);");
        assertLineAt(page.screenshot(), 50 + 60, 120);
        assertThat(page.run("return !!canvas.getContext('bitmaprenderer');")).isEqualTo(true);
    }

    @Test
    void aLineDrawnEveryFrameShowsInThatFrameAloneAndThenAllRests(Tab tab) {
        assertThat(open(tab, MotesPage.MODULE).list("""
                const canvas = newCanvas(), lines = createLines(canvas), seen = [];
                const sheet = document.querySelector('[data-motes=lines]').shadowRoot.querySelector('canvas');
                const shown = () => [1, 2, 3, 4].filter(row => pixelOf(sheet, 50, 10 * row) == '255,0,0,255').join();
                const draw = row => lines.line(0, 10 * row, 99, 10 * row, 'red');
                const frame = requestAnimationFrame.bind(window);
                // Asked for as a frame begins, the game comes before the lines' own callback; asked for later, after it.
                for (const early of [true, false]) {
                  await new Promise(done => {
                    const game = row => () => {
                      seen.push(shown());
                      if (row > 4) return done();
                      draw(row);
                      if (early) return frame(game(row + 1));
                      const late = new ResizeObserver(() => (late.disconnect(), frame(game(row + 1))));
                      late.observe(canvas);
                    };
                    frame(game(1));
                  });
                  await frames(2);
                }
                await new Promise(done => new ResizeObserver(() => done(draw(2))).observe(canvas));
                await frames(1);
                seen.push(shown());
                await frames(2);
                let asked = 0;
                window.requestAnimationFrame = callback => (asked++, frame(callback));
                for (let i = 0; i < 3; i++) await new Promise(frame);
                return [...seen, asked, sheet.hidden];"""))
                .containsExactly("", "1", "2", "3", "4", "", "1", "2", "3", "4", "2", 0, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"motes.js", "motes-wasm.js"})
    void outlinesAStageOfTheOtherModule(String module, Tab tab) {
        MotesPage page = open(tab.deviceScale(2).viewport(400, 300), module);
        page.run("""
                window.stage = await manualStage('software', {background: 'white'});
                stage.add(await loadEffect({emissionShape: 'sphere', emissionSphereRadius: 10, visibilityRect: [-20, -20, 40, 40]}));
                stage.addCollider({shape: 'box', extents: [5, 5], position: [35, 0]});
                stage.setView({x: 0, y: 0, zoom: 2});
                stage.draw();
                window.lines = createLines(stage);
                lines.outline({emission: true, colliders: true});
                await frames(2);""");
        BufferedImage shot = page.screenshot();
        assertThat(new int[] {at(shot, 120, 50), at(shot, 160, 50), at(shot, 140, 50), at(shot, 100, 50)})
                .containsExactly(0xffffcc33, 0xffff5555, WHITE, WHITE);
        page.run("lines.outline({visibility: true}); await frames(2);");
        shot = page.screenshot();
        assertThat(new int[] {at(shot, 120, 50), at(shot, 140, 50)}).containsExactly(WHITE, 0xff5599ff);
        assertThat(page.run("""
                stage.destroy();
                await frames(2);
                lines.destroy();
                lines.line(0, 0, 1, 1);
                return document.querySelectorAll('[data-motes]').length;""")).isEqualTo(0);
    }

    @Test
    void badInputIsNamedAndNothingIsReadWhileOff(Tab tab) {
        assertThat(open(tab, MotesPage.MODULE).list("""
                const lines = createLines(newCanvas());
                const faults = await Promise.all([
                  () => createLines('#game'), () => lines.line(0, 0, NaN, 0), () => lines.circle(0, 0, -1),
                  () => lines.rect(0, 0, 1, 1, 'reddish'), () => lines.line3d([0, 0, 0], [1, 1, 1]),
                  () => lines.setViewProjection([1, 2]), () => lines.outline()].map(failure));
                lines.enabled = false;
                let reads = 0;
                const spy = {get x() { return ++reads; }, get color() { return ++reads; }};
                for (const name of ['line', 'arrow', 'rect', 'circle', 'line3d', 'arrow3d', 'remove', 'setTransform'])
                  lines[name](spy, spy, spy, spy, spy);
                lines.setTransform({get a() { return ++reads; }, b: 0, c: 0, d: 1, e: 0, f: 0});
                const whileOff = reads;
                lines.enabled = true;
                return [...faults, whileOff, reads > 0];"""))
                .containsExactly(
                        "expected a canvas of this page, or a stage, but found \"#game\".",
                        "x2: expected a finite number, but found NaN.",
                        "radius: expected 0 or more, but found -1.",
                        "color: expected a CSS colour, but found \"reddish\".",
                        "a 3D line needs a matrix. Call setViewProjection first.",
                        "expected a matrix as 16 numbers, but found [1,2].",
                        "outlines need a stage. Give the lines the stage, not its canvas.",
                        0,
                        true);
    }

    private static MotesPage open(Tab tab, String module) {
        MotesPage page = MotesPage.open(tab, module);
        page.run("""
                window.createLines = (await import('/dist/motes-tools.js')).createLines;
                document.body.style.margin = 0;""");
        return page;
    }

    /** A red line two pixels wide starts here, and runs to the right. */
    private static void assertLineAt(BufferedImage shot, int x, int y) {
        assertThat(new int[] {at(shot, x + 1, y), at(shot, x - 3, y), at(shot, x + 1, y - 2), at(shot, x + 1, y + 1)})
                .containsExactly(RED, WHITE, WHITE, WHITE);
    }

    private static int at(BufferedImage shot, int x, int y) {
        return shot.getRGB(2 * x, 2 * y);
    }
}
