package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import dev.motes.effect.Props;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways that a new user goes through the studio. */
@ExtendWith(BrowserExtension.class)
class StudioJourneysIT {
    @ParameterizedTest
    @ValueSource(strings = {"auto", "gpu"})
    void pickAPresetEditACurveUndoReloadAndFindTheWork(String backend, Tab tab) {
        StudioPage studio = StudioPage.open(tab, "?backend=" + backend);
        studio.expect("#stats").containsText(backend.replace("auto", "software"));
        studio.button("Sparks").last().click();
        studio.expect("#name").hasValue("Sparks");
        StudioPage.expectLight(studio.page());
        studio.button("Pause").click();
        studio.field("Search properties").fill("glow over");
        studio.button("Add curve: Glow").click();
        studio.drag(studio.button("Point 2"), 0, 56);
        studio.expect("[aria-label=\"Point's value\"]").hasValue("0.5");
        studio.drag(studio.button("Point 1"), 0, 28);
        studio.page().keyboard().press("Control+z");
        studio.expect("[aria-label=\"Point's value\"]").hasValue("1");

        studio.page().reload();
        studio.button("Pause").click();
        studio.expect("#library-count").hasText("1");
        studio.expect("#name").hasValue("Sparks");
        assertThat(studio.effect().nodes().values())
                .map(node -> node.get(Props.EMISSION_CURVE).at(0) + " "
                        + node.get(Props.EMISSION_CURVE).at(0.5))
                .containsOnlyOnce("1.0 0.75");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "gpu"})
    void dropASceneThenPasteItsSnippetAndShareItsLink(String backend, Tab tab) {
        StudioPage studio = StudioPage.open(tab.reducedMotion(), "?backend=" + backend);
        String file = "new File([await (await fetch('/resources/conformance/%s')).blob()], '%s')";
        studio.drop("[" + file + "]", "draw_modulate.tscn", "<b>mine.tscn");
        studio.expect("dialog").containsText("dot.png");
        studio.drop("[" + file + "]", "textures/dot.png", "dot.png");
        studio.expect("dialog").hasCount(0);
        studio.expect("#stats").containsText("9 particles");
        studio.expect(".sprite img").isVisible();
        studio.expect(".note").hasCount(0);
        studio.expect("#library-count").hasText("1");

        studio.export("Snippet");
        String snippet = studio.field("Snippet").inputValue();
        studio.export("Link");
        String link = studio.field("Link").inputValue();

        Page empty = tab.open();
        empty.route(
                "**/empty",
                route -> route.fulfill(
                        new Route.FulfillOptions().setContentType("text/html").setBody(snippet)));
        empty.navigate("/empty");
        StudioPage.expectLight(empty);
        assertThat(empty.evaluate("document.querySelector('motes-effect').effect.warnings"))
                .isEqualTo(List.of());

        StudioPage stranger = new StudioPage(tab.open(link.replace("#", "?backend=" + backend + "#")));
        stranger.expect("#name").hasValue("<b>mine");
        stranger.expect("#stats").containsText("9 particles");
        stranger.expect(".sprite img").isVisible();
        stranger.button("Play").click();
        StudioPage.expectLight(stranger.page());
    }
}
