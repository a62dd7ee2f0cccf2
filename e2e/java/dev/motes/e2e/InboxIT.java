package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Collector;
import dev.motes.e2e.harness.Tab;
import dev.motes.server.SampleReports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(BrowserExtension.class)
class InboxIT {
    private static Collector collector;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        collector = Collector.start(data);
        ObjectNode full = SampleReports.report("a", "I fell through the floor " + "W".repeat(200))
                .put("screenshot", SampleReports.image("jpeg", 500))
                .put("contact", "player@example.com");
        full.withObjectProperty("context")
                .put("severity", "high")
                .putObject("crash")
                .put("died", true);
        full.putArray("attachments").addObject().put("name", "crash.log").put("text", "boom");
        for (ObjectNode report : List.of(
                full,
                SampleReports.report("b", "Fell through the floor again"),
                SampleReports.report("c", "The music stops").put("screenshot", SampleReports.image("png", 20)))) {
            assertThat(SampleReports.post(collector.endpoint(), report)).isEqualTo(201);
        }
    }

    @AfterAll
    static void stop() {
        collector.stop();
    }

    @Test
    void aDeveloperFindsChangesAndDeletesAReport(Tab tab) {
        Page page = tab.open(collector.inboxLink());
        assertThat(page.url()).isEqualTo(collector.address() + "inbox");
        page.getByRole(AriaRole.SEARCHBOX).fill("MUSIC");
        page.keyboard().press("Enter");
        PlaywrightAssertions.assertThat(page.locator(".title")).hasText(new String[] {"The music stops"});
        page.locator(".title").press("Enter");
        PlaywrightAssertions.assertThat(page.getByAltText("Screenshot")).hasJSProperty("naturalWidth", 20);
        page.getByLabel("Status").selectOption("resolved");
        page.getByLabel("Category").selectOption("other");
        button(page, "Save").press("Enter");
        PlaywrightAssertions.assertThat(page.locator("h1")).containsText("Resolved");
        PlaywrightAssertions.assertThat(page.locator(".tag")).hasText("Other");
        button(page, "Delete…").press("Enter");
        button(page, "Delete this report").press("Enter");
        PlaywrightAssertions.assertThat(page.getByRole(AriaRole.STATUS)).hasText("Deleted.");
        assertThat(collector.reports().findValuesAsText("id")).containsExactly("b", "a");
    }

    @ParameterizedTest
    @CsvSource({"1440, 900, LIGHT", "390, 844, DARK"})
    void everyPageFitsAndPassesAxe(int width, int height, ColorScheme scheme, Tab tab) throws IOException {
        String axe = Files.readString(Path.of("e2e/node_modules/axe-core/axe.min.js"));
        Page page =
                tab.viewport(width, height).initScript(axe).expectError("401").open(collector.inboxLink());
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        check(page);
        for (String path : List.of("inbox/groups", "inbox/reports/1")) {
            page.navigate(collector.address() + path);
            check(page);
        }
        button(page, "Sign out").click();
        page.getByLabel("Admin token").waitFor();
        check(page);
    }

    private static void check(Page page) {
        // axe would fetch the style sheet, which the page's policy forbids.
        assertThat(
                        page.evaluate(
                                "axe.run({preload: false}).then(result => result.violations.map(each => each.id + ' ' + each.nodes[0].html))"))
                .as(page.url())
                .isEqualTo(List.of());
        assertThat(page.evaluate("document.documentElement.scrollWidth - innerWidth"))
                .as(page.url())
                .isEqualTo(0);
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }
}
