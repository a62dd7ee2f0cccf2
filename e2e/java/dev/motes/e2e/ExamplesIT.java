package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The site's example pages, and its benchmark. */
@ExtendWith(BrowserExtension.class)
class ExamplesIT {
    @ParameterizedTest
    @ValueSource(strings = {"The element", "A hero background"})
    void anElementsPagePlays(String link, Tab tab) {
        Page page = tab.viewport(600, 400).open("/site/examples/");
        page.getByText(link).click();
        page.waitForFunction("""
                () => [...document.querySelectorAll('motes-effect')].reduce((all, each) => (all ?? true) && each.stage?.stats().particles > 0, null)""");
        StudioPage.expectLight(page);
        assertThat(Axe.violations(page, "html")).isEmpty();
    }

    @Test
    void particlesFollowAPixiSprite(Tab tab) {
        Page page = tab.viewport(500, 400).open("/site/examples/");
        page.route(
                "**/pixi.min.js",
                route -> route.fulfill(
                        new Route.FulfillOptions().setPath(Path.of("e2e/node_modules/pixi.js/dist/pixi.min.js"))));
        page.getByText("Over a PixiJS game").click();
        // The ship circles at 160 px from the centre, which stays clear until a click.
        String lit =
                "([x, y]) => document.querySelector('#particles')?.getContext('2d').getImageData(x - 20, y - 20, 40, 40).data.some(part => part > 99)";
        page.waitForFunction("() => document.querySelector('#particles')?.width == 500");
        page.waitForFunction(lit, List.of(250, 360));
        assertThat(page.evaluate(lit, List.of(250, 200))).isEqualTo(false);
        page.mouse().click(250, 200);
        page.waitForFunction(lit, List.of(250, 200));
    }

    @Test
    void theBenchmarkFillsARowOnEveryBackend(Tab tab) {
        Page page = tab.open("/site/benchmark/?load=fountain5k");
        page.getByText("Run", new Page.GetByTextOptions().setExact(true)).click();
        page.getByText("Done. WebGL runs on").waitFor();
        assertThat(page.locator("td").allTextContents())
                .hasSize(3)
                .allMatch(cell -> cell.matches("[\\d.]+ \\([\\d.]+\\)"));
    }
}
