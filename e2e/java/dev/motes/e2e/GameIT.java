package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The game, as a player meets it. */
@ExtendWith(BrowserExtension.class)
class GameIT {
    /** Frames come only from {@code run}, a tenth of a second each, for some seconds or until a condition holds. */
    private static final String FRAMES = """
            let waiting = new Map(), lastId = 0, now = 0;
            window.requestAnimationFrame = callback => (waiting.set(++lastId, callback), lastId);
            window.cancelAnimationFrame = id => waiting.delete(id);
            window.run = (seconds, done) => {
              for (let frame = 0; frame < seconds * 10 && !done?.(); frame++) {
                const due = waiting;
                waiting = new Map();
                now += 100;
                due.forEach(callback => callback(now));
              }
            };""";

    /** Takes the first report, and lets the sprites through. */
    private static final String COLLECTOR = """
            const fetchFile = fetch;
            window.reported = new Promise(resolve => window.fetch = async (url, request) => {
              if (request?.method !== 'POST') return fetchFile(url, request);
              const {context, logs} = JSON.parse(request.body);
              resolve({...context, logs, url, key: new Headers(request.headers).get('X-Project-Key')});
              return new Response('{}', {status: 201});
            });""";

    @ParameterizedTest
    @ValueSource(strings = {"auto", "gpu"})
    void playLoseReloadAndFindTheHighScore(String backend, Tab tab) {
        Page page = open(tab.viewport(320, 240), "seed=3&backend=" + backend);
        assertThat(page.isVisible("#record")).isFalse();
        page.keyboard().press("Enter");
        page.mouse().move(60, 120);
        page.evaluate("run(2)");
        page.mouse().move(260, 120);
        page.evaluate("run(2)");
        page.mouse().move(2, 238);
        page.evaluate("run(60, () => !end.hidden)");

        String score = page.innerText("#final");
        assertThat(Integer.parseInt(score)).isPositive();
        assertThat(page.innerText("#verdict")).isEqualTo("A new high score!");
        assertThat(Axe.violations(page, "html")).isEmpty();
        page.reload();
        assertThat(page.innerText("#record")).isEqualTo("High score " + score);
    }

    @Test
    void aReportCarriesTheSceneThePositionAndTheLog(Tab tab) {
        Page page = open(tab.viewport(600, 400).initScript(COLLECTOR), "seed=3");
        page.keyboard().press("Enter");
        page.keyboard().down("ArrowLeft");
        page.keyboard().down("KeyW");
        page.evaluate("run(3)");
        page.keyboard().press("F8");
        page.evaluate("run(0.5)");
        page.keyboard().insertText("Stuck in a corner");
        page.keyboard().press("Control+Enter");

        Map<?, ?> sent = (Map<?, ?>) page.evaluate("reported");
        assertThat(sent.get("url")).isEqualTo("../v1/reports");
        assertThat(sent.get("key")).isEqualTo("demo");
        assertThat(sent.get("scene")).isEqualTo("garden");
        assertThat(sent.get("position")).isEqualTo(List.of(16, 16));
        assertThat(sent.get("logs").toString()).contains("game.scenes\tgarden, seed 3");
    }

    @Test
    void aPhonePausesWhenHiddenAndKeepsItsOptions(Tab tab) {
        Page page = open(tab.viewport(390, 844).reducedMotion(), "seed=3");
        assertThat(Axe.violations(page, "html")).isEmpty();
        page.keyboard().press("Enter");
        page.dispatchEvent(
                "#surface",
                "pointerdown",
                Map.of("pointerType", "touch", "isPrimary", true, "clientX", 0, "clientY", 0));
        page.evaluate("run(3)");
        assertThat(Axe.violations(page, "html")).isEmpty();
        assertThat(page.getByText("Position").isVisible()).isFalse();
        page.keyboard().press("F1");
        page.evaluate("run(0.3)");
        assertThat(page.getByText("(16.0, 16.0)").isVisible()).isTrue();
        page.keyboard().press("F1");

        page.evaluate("""
                () => {
                  Object.defineProperty(document, 'hidden', {value: true});
                  document.dispatchEvent(new Event('visibilitychange'));
                }""");
        assertThat(page.evaluate("() => { const before = light.value; run(5); return before - light.value; }"))
                .isEqualTo(0);
        assertThat(page.innerText("#hint")).contains("F8");
        assertThat(Axe.violations(page, "html")).isEmpty();
        assertThat(page.getByLabel("Less motion").isChecked()).isTrue();
        page.getByLabel("Less motion").press("Space");
        page.getByLabel("Allow feedback").press("Space");

        page.reload();
        page.locator("#play").press("Enter");
        page.keyboard().press("Escape");
        assertThat(page.getByLabel("Less motion").isChecked()).isFalse();
        assertThat(page.getByLabel("Allow feedback").isChecked()).isFalse();
        assertThat(page.isVisible("#report")).isFalse();
        page.getByLabel("Allow feedback").press("Space");
        page.locator("#report").press("Enter");
        assertThat(page.getByLabel("Description").isVisible()).isTrue();
    }

    @Test
    void tellsOfABadAddressAndMakesTheCrashOffer(Tab tab) {
        Page page = tab.initScript(FRAMES).expectError("the wing fell off").open();
        page.waitForConsoleMessage(
                new Page.WaitForConsoleMessageOptions()
                        .setPredicate(line -> line.text().contains("watching for crashes")),
                () -> page.navigate("/site/play/?backend=<b>&seed=x"));
        assertThat(page.innerText("#notice")).contains("?backend=<b> is left out", "?seed=x is left out");
        page.evaluate("reportError(new Error('the wing fell off'))");
        page.reload();
        page.getByText("The game ran into trouble last time.").waitFor();
    }

    private static Page open(Tab tab, String query) {
        return tab.initScript(FRAMES).open("/site/play/?" + query);
    }
}
