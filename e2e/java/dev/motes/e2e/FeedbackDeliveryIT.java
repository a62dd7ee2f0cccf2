package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What becomes of a report, with a stand-in for the collector. */
@ExtendWith(BrowserExtension.class)
class FeedbackDeliveryIT {
    @Test
    void theFormSaysSavedOrWhyItFailedAndOffersADownload(Tab tab) throws IOException {
        FeedbackPage game = FeedbackPage.faked(tab, "");
        Page page = game.page();
        game.run("answer = 403;");
        game.send("first");
        Download download = page.waitForDownload(() -> game.button("Download").click());
        assertThat(page.locator(".status").textContent()).endsWith("(HTTP 403: <b>No.</b>)");
        assertThat(Files.readString(download.path())).contains("\"description\": \"first\"");
        game.run("feedback.close(); answer = 503;");
        game.send("second");
        page.getByText("Saved.").waitFor();
        assertThat(game.list("""
                feedback.destroy();
                const alone = createFeedback(), {status} = await alone.submit({description: 'third'});
                alone.destroy();
                answer = 201;
                posted.length = 0;
                const later = createFeedback({endpoint: '/x'});
                await next(later, 'sent');
                await next(later, 'sent');
                return [status, ...posted.map(request => request.json.description)];""")).containsExactly("refused", "second", "third");
    }

    @Test
    void aScreenshotThatIsBlankOrFailsIsLeftOutInAnIframeToo(Tab tab) {
        Page page = tab.open();
        page.evaluate(
                "new Promise(onload => document.body.append(Object.assign(document.createElement('iframe'), {src: '/', onload})))");
        Frame frame = page.frames().get(1);
        assertThat(frame.evaluate("async () => {" + FeedbackPage.FAKE_COLLECTOR + """
                const {createFeedback} = await import('/dist/motes-tools.js');
                const blank = document.createElement('canvas'), drawn = document.body.appendChild(blank.cloneNode());
                drawn.getContext('2d').fillRect(0, 0, 9, 9);
                const context = () => { throw new Error('broken'); };
                for (const options of [{}, {canvas: blank}, {screenshot: context, context}, {screenshot: () => drawn.toDataURL()},
                    {screenshot: () => new Promise(done => drawn.toBlob(done))}, {screenshot: () => 'rubbish'}]) {
                  const feedback = createFeedback({endpoint: '/x', ...options});
                  await feedback.submit({description: 'x'});
                  feedback.destroy();
                }
                return posted.map(request => request.json.screenshot?.slice(0, 4) ?? request.json.context.contextError ?? 'none').join();
                }"""))
                .isEqualTo("/9j/,none,(JavaScript) Error: broken,/9j/,/9j/,none");
    }

    @Test
    void optingOutEmptiesTheQueueAndStopsEverythingInEveryTab(Tab tab) {
        FeedbackPage game = FeedbackPage.faked(tab, "hint: 'button'");
        game.run("answer = 500; await feedback.submit({description: 'x'});");
        ToolsPage.in(game.page()).sibling().run("createFeedback().optedOut = true;");
        game.page().waitForFunction("!document.querySelector('[data-motes]')");
        game.page().keyboard().press("F8");
        assertThat(game.list("""
                const steps = [feedback.isOpen, (await feedback.submit({description: 'y'})).status];
                feedback.optedOut = false;
                posted.length = 0;
                answer = 201;
                await feedback.submit({description: 'z'});
                return [...steps, ...posted.map(request => request.json.description), await failure(() => feedback.submit({description: ' '}))];"""))
                .containsExactly(
                        false,
                        "refused",
                        "z",
                        "description: expected text of 1 to 10,000 characters, but found \" \".");
    }

    @Test
    void anAnswerAfterAnOptOutOrTheEndShowsNothingAndIsNotCalledSaved(Tab tab) {
        FeedbackPage game = FeedbackPage.faked(tab, "");
        for (String end : List.of("optedOut = true", "destroy()")) {
            game.run(
                    "feedback.optedOut = false; posted.length = 0; answer = new Promise(done => window.respond = done);");
            game.send("x");
            game.page().waitForFunction("posted.length");
            assertThat(game.list("""
                    feedback.%s;
                    respond(503);
                    const {type} = await Promise.race([next(feedback, 'saved'), next(feedback, 'refused')]);
                    return [type, document.querySelectorAll('[data-motes]').length];""", end)).containsExactly(end.equals("destroy()") ? "saved" : "refused", 0);
        }
    }

    @Test
    void aReportThatWaitsForItsScreenshotOutlivesItsHandleAndItsPage(Tab tab) {
        FeedbackPage game = FeedbackPage.faked(tab, "");
        assertThat(game.run("""
                const first = feedback.submit({description: 'first'});
                feedback.destroy();
                const {status} = await first;
                createFeedback({screenshot: () => new Promise(() => {})}).submit({description: 'second'});
                return status;""")).isEqualTo("saved");
        game.page().reload();
        assertThat(FeedbackPage.in(game.page(), FeedbackPage.FAKE_COLLECTOR).list("""
                const feedback = createFeedback({endpoint: '/x'});
                await next(feedback, 'sent');
                await feedback.submit({description: 'third'});
                return posted.map(request => request.json.description);"""))
                .containsExactlyInAnyOrder("first", "second", "third");
    }

    @Test
    void anAddressInPlaceOfTheOptionsIsExplained(Tab tab) {
        assertThat(ToolsPage.open(tab).text("return failure(() => createFeedback('/v1/reports'));"))
                .contains("expected an object such as {endpoint");
    }

    @Test
    void textOutlivesAFullQuota(Tab tab) {
        Page page = tab.open();
        JsonObject quota = new JsonObject();
        quota.addProperty("origin", (String) page.evaluate("origin"));
        quota.addProperty("quotaSize", 1);
        page.context().newCDPSession(page).send("Storage.overrideQuotaForOrigin", quota);
        assertThat(
                        FeedbackPage.in(page, FeedbackPage.FAKE_COLLECTOR)
                                .run(
                                        "answer = 503; return (await createFeedback({endpoint: '/x'}).submit({description: 'x'})).status;"))
                .isEqualTo("saved");
        page.reload();
        assertThat(ToolsPage.in(page).list(FeedbackPage.FAKE_COLLECTOR + """
                await next(createFeedback({endpoint: '/x'}), 'sent');
                return [posted[0].json.description, posted[0].json.screenshot, Object.keys(localStorage).some(key => key.includes('report1'))];""")).containsExactly("x", null, false);
    }

    @Test
    void aRequestThatHangsTimesOutAndDeniedStorageIsOwnedUpTo(Tab tab) {
        assertThat(FeedbackPage.faked(tab.initScript(ToolsPage.DENY_STORAGE), "")
                        .list("""
                const later = setTimeout;
                window.setTimeout = (task, delay) => later(task, delay >= 20000 ? 0 : delay);
                window.fetch = (url, {signal}) => next(signal, 'abort').then(() => Promise.reject(signal.reason));
                const {status, reason} = await feedback.submit({description: 'x'});
                return [status, reason];"""))
                .containsExactly("unsaved", "no connection");
    }

    @Test
    void sentrysOwnParserReadsTheEnvelope(Tab tab) {
        assertThat(FeedbackPage.in(tab.open(), FeedbackPage.FAKE_COLLECTOR).list("""
                const {parseEnvelope} = await import('/npm/@sentry/core/build/esm/utils/envelope.js');
                const description = 'é€\\n' + '😀'.repeat(3000);
                const {id} = await createFeedback({endpoint: 'https://key@sentry.invalid/42', version: '1.0'}).submit({description});
                const [header, [[kind, event], [, report], [file, picture]]] = parseEnvelope(await posted[0].body.bytes());
                const {message} = event.contexts.feedback;
                return [header.event_id == id && /^[0-9a-f]{32}$/.test(id), Date.parse(header.sent_at) > 0, kind.type, event.release,
                  message.length, message.isWellFormed(), JSON.parse(new TextDecoder().decode(report)).description == description,
                  file.content_type, picture.slice(-2).join(), await colorOf(btoa(String.fromCharCode(...picture)))];"""))
                .containsExactly(true, true, "feedback", "1.0", 4095, true, true, "image/jpeg", "255,217", "0101");
    }
}
