package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints what a frame of a fountain costs. It runs only when it is named, and asserts no time. */
@ExtendWith(BrowserExtension.class)
class Benchmark {
    private static final int AMOUNT = Integer.getInteger("amount", 50_000);
    private static final String FOUNTAIN = """
            {lifetime: 2, preprocess: 2, position: [640, 240], spread: 180, initialVelocity: [50, 140], angularVelocity: 90,
             scaleAmount: {min: 1, max: 1, curve: [1, 0.25]}, colorRamp: ['#ffcc33', '#ff1a0000'], blendMode: 'add',
             texture: {gradient: ['#fff', '#fff0'], width: 8, height: 8, fill: 'radial', fillFrom: [0.5, 0.5], fillTo: [0.5, 0]}}""";

    @ParameterizedTest
    @CsvSource({
        "software, motes.js", "gpu, motes.js", "cpu, motes.js",
        "software, motes-wasm.js", "gpu, motes-wasm.js", "cpu, motes-wasm.js"
    })
    void fountain(String backend, String module, Tab tab) {
        List<Object> figures = MotesPage.open(tab, module).list("""
                const stage = await createStage(newCanvas(1280, 720), {backend: '%s', clock: 'manual', background: '#000'});
                stage.add(await loadEffect({...%s, amount: %d}), {seed: 1});
                const script = [], frame = [], median = times => times.slice(-31).sort((a, b) => a - b)[15];
                for (let i = 0; i < 60; i++) {
                  await frames(1);
                  const start = performance.now();
                  stage.step(1 / 60);
                  stage.draw();
                  script.push(performance.now() - start);
                  stage.canvas.getContext('webgl2')?.readPixels(0, 0, 1, 1, 0x1908, 0x1401, new Uint8Array(4));
                  frame.push(performance.now() - start);
                }
                return [median(script).toFixed(1), median(frame).toFixed(1), stage.stats().particles];""", backend, FOUNTAIN, AMOUNT);
        assertThat((int) figures.get(2)).as("particles that were timed").isGreaterThan(AMOUNT * 9 / 10);
        System.out.printf("%-14s %-9s script %6s ms, frame %6s ms%n", module, backend, figures.get(0), figures.get(1));
    }
}
