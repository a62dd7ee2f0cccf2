package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Collector;
import dev.motes.e2e.harness.Tab;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** From a game to a real collector, which is on another origin. */
@ExtendWith(BrowserExtension.class)
class FeedbackJourneyIT {
    /** Leaves a page with no retry by the clock. */
    private static final String NO_BACK_OFF = """
            const later = setTimeout;
            window.setTimeout = (task, delay) => delay >= 1000 ? 0 : later(task, delay);""";

    private static Collector collector;

    @BeforeAll
    static void start(@TempDir Path data) {
        collector = Collector.start(data, "--origins=*");
    }

    @AfterAll
    static void stop() {
        collector.kill();
    }

    @Test
    void theInboxShowsAReportWithItsTruePictureUntilThePlayerDeletesIt(Tab tab) throws IOException {
        FeedbackPage game = game(tab.open(), collector.endpoint());
        game.send("The door is stuck");
        game.page().getByText("Sent.").waitFor();
        game.run(
                "feedback.close(); await createFeedback({endpoint: '%s', app: 'another player'}).submit({description: 'Kept'});",
                collector.endpoint());

        Page inbox = tab.open(collector.inboxLink());
        inbox.getByText("The door is stuck").click();
        byte[] picture = inbox.getByAltText("Screenshot").screenshot();
        Color middle = new Color(ImageIO.read(new ByteArrayInputStream(picture)).getRGB(150, 75));
        assertThat(List.of(middle.getRed(), 255 - middle.getGreen(), middle.getBlue()))
                .as("how far it is from the game's green")
                .allMatch(distance -> distance < 4);

        game.open();
        game.page().getByText("your privacy choices").click();
        game.button("Delete my sent reports").click();
        game.page().getByText("Your reports are deleted.").waitFor();
        assertThat(stored(collector)).contains("Kept").doesNotContain("The door is stuck");
    }

    @Test
    void aReportSentWhileTheServerIsDownArrivesOnceAtTheNextVisit(Tab tab, @TempDir Path data) {
        int port = Collector.freePort();
        String endpoint = "http://127.0.0.1:" + port + "/v1/reports";
        FeedbackPage first = game(tab.expectError("ERR_CONNECTION_REFUSED").open(), endpoint);
        BrowserContext browser = first.page().context();
        first.send("Anyone there?");
        first.page().getByText("Saved.").waitFor();
        first.page().close();

        try (Collector late = Collector.start(port, data, "--origins=*")) {
            List<Integer> answers = answersIn(browser);
            ToolsPage.open(browser).run("""
                    const feedback = createFeedback({endpoint: '%1$s'});
                    await next(feedback, 'sent');
                    feedback.destroy();
                    await createFeedback({endpoint: '%1$s'}).submit({description: 'Later'});""", endpoint);
            assertThat(stored(late)).containsExactly("Later", "Anyone there?");
            assertThat(answers).containsExactly(201, 201);
        }
    }

    @Test
    void twoTabsThatComeOnlineSendWhatFailedAtOnceAndOnlyOnce(Tab tab) {
        tab.initScript(NO_BACK_OFF + "Object.defineProperty(navigator, 'onLine', {value: false});");
        ToolsPage first = ToolsPage.open(tab.expectError("ERR_INTERNET_DISCONNECTED"));
        List<ToolsPage> tabs = List.of(first, first.sibling());
        tabs.forEach(each -> each.run(
                "window.feedback = createFeedback({endpoint: '%s', screenshot: () => null});", collector.endpoint()));
        BrowserContext browser = first.page().context();
        List<Integer> answers = answersIn(browser);
        browser.setOffline(true);
        assertThat(first.run("return (await feedback.submit({description: 'In a tunnel'})).status;"))
                .isEqualTo("saved");
        browser.setOffline(false);
        browser.waitForCondition(() -> !answers.isEmpty());
        // A second copy would be on its way before these.
        tabs.forEach(each -> each.run("await feedback.submit({description: 'Out again'});"));
        assertThat(answers).containsExactly(201, 201, 201);
        assertThat(stored(collector)).containsOnlyOnce("In a tunnel");
    }

    @Test
    void aLargeReportArrivesWholeAndARefusalIsExplained(Tab tab) {
        assertThat(ToolsPage.open(tab.expectError("401")).list("""
                const options = {endpoint: '%s', screenshot: () => null};
                const large = await createFeedback(options).submit({description: 'Large', extra: 'é😀'.repeat(100000)});
                const wrong = await createFeedback({...options, projectKey: 'wrong'}).submit({description: 'Wrong'});
                return [large.status, wrong.status, wrong.reason.slice(0, 25)];""", collector.endpoint()))
                .containsExactly("sent", "refused", "HTTP 401: The project key");
        JsonNode newest = collector.reports().get(0);
        assertThat(newest.at("/context/extra").asText()).isEqualTo("é😀".repeat(100_000));
    }

    private static FeedbackPage game(Page page, String endpoint) {
        return FeedbackPage.in(page, "window.feedback = createFeedback({endpoint: '" + endpoint + "'});");
    }

    /** Fills, from now on, with the status of each answer to a report. */
    private static List<Integer> answersIn(BrowserContext browser) {
        List<Integer> answers = new ArrayList<>();
        browser.onResponse(response -> {
            if (response.request().method().equals("POST")) {
                answers.add(response.status());
            }
        });
        return answers;
    }

    private static List<String> stored(Collector server) {
        List<String> descriptions = new ArrayList<>();
        server.reports()
                .forEach(report -> descriptions.add(report.path("description").asText()));
        return descriptions;
    }
}
