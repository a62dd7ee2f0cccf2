package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Prints what logging and the overlay cost. It runs only when it is named, and asserts no time. */
@ExtendWith(BrowserExtension.class)
class ToolsBenchmark {
    @Test
    void logging(Tab tab) {
        List<Object> figures = ToolsPage.open(tab).list("""
                const log = getLogger('game'), root = getLogger();
                root.removeAppender(ring);
                root.removeAppender(consoleAppender());
                const median = async (rounds, round) => {
                  const times = [];
                  while (times.length < 2 * rounds) times.push(await round());
                  return times.slice(rounds).sort((a, b) => a - b)[rounds >> 1];
                };
                const timed = (calls, call) => {
                  const start = performance.now();
                  for (let i = 0; i < calls; i++) call(i);
                  return performance.now() - start;
                };
                const below = await median(5, () => timed(5e6, i => log.debug('frame {}', i))) / 5;
                let written = 0, logs = 0;
                const later = asyncAppender(callbackAppender(() => written++));
                root.addAppender(later);
                const queued = await median(25, async () => [timed(1000, i => log.info('frame {}', i)), await later.flush()][0]);
                root.removeAppender(later);
                const store = lines => median(5, async () => {
                  const stored = storedLog('bench' + logs++, {size: 1e7}), start = (await stored.flush(), performance.now());
                  root.addAppender(stored);
                  timed(lines, i => log.info('frame {}', i));
                  await stored.stopAndFlush();
                  root.removeAppender(stored);
                  return performance.now() - start;
                });
                const stored = [await store(5000), await store(50000)];
                const direct = await median(3, () => timed(1000, i => console.log('frame', i)));
                return [written, ...[below, queued, direct, ...stored].map(figure => figure.toFixed(1))];""");
        assertThat(figures.remove(0)).as("lines that were timed").isEqualTo(50_000);
        System.out.printf(
                "below the level %s ns; 1,000 asynchronous %s ms, console.log %s ms; 5,000 stored %s ms, 50,000 %s ms%n",
                figures.toArray());
    }

    /** The browser's own account of the main thread, less that of a page that only runs frames. */
    @Test
    void overlay(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab.viewport(1280, 2400));
        CDPSession browser = tools.page().context().newCDPSession(tools.page());
        JsonObject processorTime = new JsonObject();
        processorTime.addProperty("timeDomain", "threadTicks");
        browser.send("Performance.enable", processorTime);
        tools.run("window.overlay = createOverlay({preset: 'full'}); await frames(300); overlay.destroy();");
        double[] idle = costOfFrames(tools, browser);
        tools.run("window.overlay = createOverlay({preset: 'full'});");
        for (String state : List.of("visible = true", "paused = true", "visible = overlay.paused = false")) {
            tools.run("overlay." + state + "; await frames(30);");
            double[] cost = costOfFrames(tools, browser);
            System.out.printf(
                    "overlay.%-34s script, style and layout %.4f ms a frame; all tasks %.4f ms%n",
                    state, cost[0] - idle[0], cost[1] - idle[1]);
        }
        assertThat((int) tools.run("return overlay.stats().reads;"))
                .as("readings that were timed")
                .isGreaterThan(500);
    }

    private static double[] costOfFrames(ToolsPage tools, CDPSession browser) {
        int frames = 900;
        double[] cost = new double[2];
        for (int sign : new int[] {-1, 1}) {
            for (JsonElement each : browser.send("Performance.getMetrics").getAsJsonArray("metrics")) {
                String name = each.getAsJsonObject().get("name").getAsString();
                double share = sign * each.getAsJsonObject().get("value").getAsDouble() * 1000 / frames;
                cost[0] += name.matches("(Script|RecalcStyle|Layout)Duration") ? share : 0;
                cost[1] += name.equals("TaskDuration") ? share : 0;
            }
            if (sign < 0) {
                tools.run(
                        "await new Promise(done => { let left = %d; (function next() { left-- ? requestAnimationFrame(next) : done(); })(); });",
                        frames);
            }
        }
        return cost;
    }
}
