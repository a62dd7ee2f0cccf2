package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Page;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The form, as a player meets it. */
@ExtendWith(BrowserExtension.class)
class FeedbackFormIT {
    @Test
    void aReportCarriesTheTruePictureAndItsContextUnderAStrictPolicy(Tab tab) {
        Page page = tab.openUnder(
                "default-src 'self'",
                "?token=secret#secret",
                "<script type=module src=/dist/motes-tools.js></script><body>");
        FeedbackPage game = FeedbackPage.in(page, FeedbackPage.FAKE_COLLECTOR + """
                for (let i = 0; i < 60; i++) getLogger('net').info('{} from /api?key=secret', i);
                createOverlay({preset: 'none'}).panel('P').add({label: 'Gold', value: () => 7});
                window.feedback = createFeedback({endpoint: '/v1/reports', projectKey: 'k', canvas, version: '1.2', build: 'b7',
                  hint: 'hint', severity: true, context: () => ({scene: 'cave', position: [1, 2], since: new Date(0), last: new RangeError('lost')})});
                await frames(15);
                answer = new Promise(done => window.respond = done);""");
        game.open();
        page.keyboard().insertText("<b>Stuck</b>");
        page.getByLabel("Category").selectOption("Suggestion");
        page.getByText("See what will be sent").click();
        page.waitForFunction("() => form('pre').textContent");
        game.run("window.shown = JSON.parse(form('pre').textContent);");
        game.button("Send").click();
        page.waitForFunction("() => posted.length");
        assertThat(page.locator(".status").textContent()).isEqualTo("Sending…");
        game.run("window.closed_ = next(feedback, 'close'); respond(201); await next(feedback, 'sent');");
        assertThat(page.locator(".status").textContent()).startsWith("Sent");
        assertThat(game.list("""
                await closed_;
                const {json, headers, body} = posted[0], {context} = json;
                return [headers['X-Project-Key'], json.format, json.category, json.description, await colorOf(json.screenshot),
                  json.logs.length, json.logs[49].split('\\t').pop(), body.includes('secret'), context.scene, context.version, context.build,
                  context.since, context.last,
                  context.overlay.P.Gold, context.fps > 0 && context.memory > 0 && context.gpu != 'n/a', 'severity' in context,
                  JSON.stringify({...json, screenshot: '(JPEG)'}) == JSON.stringify(shown)];"""))
                .containsExactly(
                        "k",
                        1,
                        "suggestion",
                        "<b>Stuck</b>",
                        "0101",
                        50,
                        "59 from /api",
                        false,
                        "cave",
                        "1.2",
                        "b7",
                        "1970-01-01T00:00:00.000Z",
                        "RangeError: lost",
                        7,
                        true,
                        false,
                        true);
    }

    @Test
    void theGameNeitherHearsNorCancelsWhatIsTyped(Tab tab) {
        FeedbackPage game = FeedbackPage.in(tab.open(), """
                window.heard = [];
                for (const type of ['keydown', 'keypress', 'keyup']) for (const capture of [true, false]) {
                  addEventListener(type, event => { capture && heard.push(type + ' ' + event.code); event.preventDefault(); }, capture);
                }
                addEventListener('mousedown', event => event.preventDefault());
                window.feedback = createFeedback();""");
        Keyboard keys = game.page().keyboard();
        keys.down("ArrowLeft");
        game.open();
        keys.up("ArrowLeft");
        keys.type("wasd x");
        keys.press("Backspace");
        keys.press("Tab");
        assertThat(game.run("return form(':focus').id;")).isEqualTo("category");
        game.page().getByLabel("Description").click();
        keys.type("!");
        keys.press("Escape");
        keys.press("w");
        assertThat(game.list("return heard;"))
                .containsExactly("keydown ArrowLeft", "keyup ArrowLeft", "keydown KeyW", "keyup KeyW");
        game.page().reload();
        FeedbackPage.in(game.page(), "window.feedback = createFeedback();").open();
        assertThat(game.page().getByLabel("Description").inputValue())
                .as("the draft")
                .isEqualTo("wasd !");
    }

    @Test
    void aKeyHeldAsTheFormOpensTypesNothingAndOneHeldAsItClosesIsReleased(Tab tab) {
        FeedbackPage game = FeedbackPage.faked(tab, "");
        game.run(
                "window.held = new Set(); onkeydown = e => { held.add(e.key); }; onkeyup = e => { held.delete(e.key); };");
        Keyboard keys = game.page().keyboard();
        keys.down("w");
        game.open();
        keys.down("w");
        keys.up("w");
        keys.down("d");
        keys.down("d");
        game.run("feedback.close();");
        keys.down("d");
        assertThat(game.list("return [form('textarea').value, ...held];")).containsExactly("dd", "d");
        keys.up("d");
        assertThat(game.list("return [...held];")).isEmpty();
    }

    @Test
    void theGameNeitherHearsNorCancelsAPressOnTheButton(Tab tab) {
        FeedbackPage game = FeedbackPage.faked(tab, "hint: 'button'");
        game.run("""
                window.heard = [];
                for (const type of ['pointerdown', 'touchstart', 'click']) {
                  addEventListener(type, event => { heard.push(type); event.preventDefault(); }, {passive: false});
                }""");
        game.button("Feedback").dispatchEvent("touchstart");
        game.button("Feedback").click();
        assertThat(game.list("return [feedback.isOpen, ...heard];")).containsExactly(true);
    }

    @Test
    void focusStaysInsideOverFullscreenAndReturns(Tab tab) {
        FeedbackPage game = FeedbackPage.faked(tab, "theme: {background: '#0000ff'}");
        Page page = game.page();
        game.run("""
                canvas.tabIndex = 0;
                window.seized = new Promise(done => canvas.onclick = () => done(canvas.requestPointerLock().then(() => canvas.requestFullscreen())));""");
        page.mouse().click(20, 20);
        assertThat(game.run("await seized; return document.pointerLockElement == canvas;"))
                .isEqualTo(true);
        game.open();
        page.waitForFunction("!document.pointerLockElement");
        for (String key : List.of("Tab", "Shift+Tab")) {
            for (int i = 0; i < 7; i++) {
                page.keyboard().press(key);
                assertThat(game.run("return !!form(':focus');")).isEqualTo(true);
            }
        }
        assertThat(game.screenshot().getRGB(188, 300)).isEqualTo(0xff0000ff);
        page.getByLabel("Description").click();
        page.keyboard().press("F8");
        assertThat(game.list("return [feedback.isOpen, document.activeElement == canvas];"))
                .containsExactly(false, true);
    }

    @Test
    void everyThemeIsAccessibleAndTheFormFitsAboveAKeyboard(Tab tab) {
        FeedbackPage game = FeedbackPage.faked(tab.viewport(390, 844), "");
        for (String theme : "default dark light neon retro minimal solarized".split(" ")) {
            game.run("""
                    feedback.destroy();
                    feedback = createFeedback({theme: '%s', contact: true, severity: true, recordInput: true, state: () => 1,
                      endpoint: '/x', texts: {send: 'Senden'}});""", theme);
            game.open();
            game.run("form('details').open = true;");
            assertThat(Axe.violations(game.page(), "[data-motes=feedback]"))
                    .as(theme)
                    .isEmpty();
        }
        game.run("""
                Object.defineProperties(visualViewport, {height: {value: 300}, offsetTop: {value: 100}});
                visualViewport.dispatchEvent(new Event('resize'));""");
        for (var control : List.of(game.page().getByLabel("Description"), game.button("Senden"))) {
            var box = control.boundingBox();
            assertThat(List.of(box.y, box.y + box.height))
                    .allSatisfy(y -> assertThat(y).isBetween(100.0, 400.0));
        }
        var fields = game.page().locator(".fields").boundingBox();
        assertThat(fields.y + fields.height).isLessThan(game.button("Senden").boundingBox().y);
    }

    @Test
    void inputAndStateGoOnlyByThePlayersChoice(Tab tab) {
        FeedbackPage game =
                FeedbackPage.faked(tab, "recordInput: true, state: () => (window.dumped = true, {level: 3})");
        Page page = game.page();
        game.run("document.body.appendChild(document.createElement('input')).id = 'own';");
        page.keyboard().press("w");
        page.locator("#own").pressSequentially("q");
        game.open();
        assertThat(page.locator(".fields p").textContent()).contains("last 30 seconds");
        page.keyboard().type("z");
        game.button("Send").click();
        page.waitForFunction("posted.length");
        assertThat(
                        game.list(
                                "feedback.close(); return [!!window.dumped, ...posted[0].json.attachments.map(each => each.text.replace(/.* ms /g, ''))];"))
                .containsExactly(false, "keydown KeyW\nkeyup KeyW\n");
        game.open();
        page.keyboard().type("z");
        page.getByLabel("game input").uncheck();
        page.getByLabel("screenshot").uncheck();
        page.getByLabel("state").check();
        page.keyboard().press("Control+Enter");
        page.waitForFunction("posted.length > 1");
        assertThat(game.list("const {json} = posted[1]; return [json.screenshot, JSON.stringify(json.attachments)];"))
                .containsExactly(null, "[{\"name\":\"state.txt\",\"text\":\"{\\\"level\\\":3}\"}]");
    }

    @Test
    void aStageIsPhotographedPausedAndResumed(Tab tab) {
        assertThat(FeedbackPage.in(tab.open(), FeedbackPage.FAKE_COLLECTOR).list("""
                const {createStage} = await import('/dist/motes.js');
                const stage = await createStage(document.body.appendChild(document.createElement('canvas')), {backend: 'cpu', background: 'red'});
                const feedback = createFeedback({stage, endpoint: '/x'}), steps = [];
                for (const act of ['open', 'close', 'open', 'close']) {
                  feedback[act]();
                  steps.push(stage.paused);
                  stage.paused ||= steps.length == 2;
                }
                stage.paused = false;
                createFeedback({stage, pause: false}).open();
                await feedback.submit({description: 'x'});
                return [...steps, stage.paused, await colorOf(posted[0].json.screenshot)];"""))
                .containsExactly(true, false, true, true, false, "1001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s watchCrashes({app: 'game'});", "await watchCrashes({app: 'game'}); %s"})
    void aCrashIsOfferedQuietlyAndItsLogGoesWithAnyReport(String order, Tab tab) {
        Page page = tab.expectError("boom").open();
        ToolsPage.in(page).run("""
                await watchCrashes({app: 'game'});
                getLogger().warn('last words');
                setTimeout(() => { throw new Error('boom'); });
                await next(window, 'error');
                await flush();""");
        page.reload();
        FeedbackPage game = FeedbackPage.in(
                page,
                FeedbackPage.FAKE_COLLECTOR + order.formatted("window.feedback = createFeedback({endpoint: '/x'});"));
        game.button("Report it").waitFor();
        assertThat(game.run("return document.activeElement.tagName;")).isEqualTo("BODY");
        game.button("Report it").click();
        assertThat(page.locator(".fields p").textContent()).contains("visit that crashed");
        assertThat(game.text("await feedback.submit({description: 'x'}); return posted[0].json.attachments[0].text;"))
                .contains("last words", "boom");
    }
}
