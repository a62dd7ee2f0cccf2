package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.motes.conformance.Recording;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import dev.motes.effect.Color;
import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Gradient;
import dev.motes.effect.Props;
import dev.motes.effect.Range;
import dev.motes.effect.Sprite;
import dev.motes.effect.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The tree, the inspector, the canvas and the tools. */
@ExtendWith(BrowserExtension.class)
class StudioEditingIT {
    @Test
    void theTreeIsWorkedByKeysAndByPointer(Tab tab) {
        StudioPage studio = StudioPage.blank(tab);
        Keyboard keys = studio.page().keyboard();
        studio.field("Add a node").selectOption("Collider");
        studio.button("Collider").click();
        keys.press("ArrowUp");
        keys.press("Control+d");
        keys.press("F2");
        keys.type("<i>Dust");
        keys.press("Enter");
        studio.expect("#node-name").hasText("<i>Dust");
        keys.press("Alt+ArrowUp");
        keys.press("ArrowDown");
        keys.press("]");
        studio.button("Hide Collider").click();
        studio.button("Emitter").click();
        keys.press("Delete");
        studio.expect("#tree li").hasCount(3);
        keys.press("Control+z");

        // The press that ends some typing must neither lose the text nor be lost itself.
        studio.button("Collider").dblclick();
        keys.type("Wall");
        studio.button("Emitter").click(new Locator.ClickOptions().setDelay(50));
        studio.expect("#node-name").hasText("Emitter");
        studio.field("Amount").fill("77");
        studio.button("Move Wall").click();
        studio.button("Wall").dragTo(studio.button("Emitter"));
        studio.button("Take out").click();
        Effect effect = studio.effect();
        assertThat(effect.nodes().keySet()).containsExactly(".", "<i>Dust", "<i>Dust/Emitter", "<i>Dust/Wall");
        assertThat(effect.node("<i>Dust/Wall").get(Props.VISIBLE)).isFalse();
        assertThat(effect.node("<i>Dust/Emitter").get(Props.AMOUNT)).isEqualTo(77);
    }

    @Test
    void editsShowWithoutARestartAndBadOnesAreExplained(Tab tab) {
        StudioPage studio = StudioPage.blank(tab);
        studio.field("Time").fill("60");
        studio.expect("#time").hasText("1.00 s");
        studio.button("Step").click();
        studio.type("Lifetime", "2,5");
        studio.type("Amount", "250");
        studio.expect("#stats").containsText("102 particles");
        studio.expect("#time").hasText("1.02 s");
        studio.type("Lifetime", "-3");
        studio.expect(".toast.fault").containsText("lifetime: expected a number from 0.001");
        studio.expect("input[aria-label=Lifetime]").hasValue("2.5");
        studio.type("Initial velocity min", "400");
        studio.button("Reset Spread").click();
        studio.button("Edit Color ramp").click();
        studio.drag(studio.button("Stop 1"), 1000, 0);
        studio.type("Stop's colour as hex", "0f0");
        studio.field("Backend").selectOption("cpu");
        studio.expect("#stats").containsText("102 particles · cpu");

        studio.field("Search properties").fill("ratio");
        studio.type("Amount ratio", "0");
        studio.expect("[data-property=amountRatio] .note").containsText("No birth");
        studio.button("Reset it").click();
        EffectNode node = studio.effect().node("Emitter");
        assertThat(List.of(node.get(Props.INITIAL_VELOCITY), node.get(Props.SPREAD), node.get(Props.AMOUNT_RATIO)))
                .containsExactly(Range.of(400), 45.0, 1.0);
        assertThat(node.get(Props.COLOR_RAMP).stops()).contains(new Gradient.Stop(1, Color.of("lime")));
    }

    @Test
    void handlesAndToolsShapeAnEmitter(Tab tab) {
        StudioPage studio = StudioPage.blank(tab);
        Page page = studio.page();
        page.locator("#zoom").click();
        studio.field("Shape").selectOption("Sphere");
        studio.drag(studio.button("Sphere radius"), 25, 0);
        studio.drag(studio.button("Move Emitter"), -30, 10);
        studio.button("Compute").click();
        studio.expect("[aria-label='Visibility rect, top left']").hasCount(1);
        EffectNode shaped = studio.effect().node("Emitter");
        assertThat(List.of(shaped.get(Props.EMISSION_SPHERE_RADIUS), shaped.get(Props.POSITION)))
                .containsExactly(85.0, Vector.of(-30, 10));
        assertThat(shaped.get(Props.VISIBILITY_RECT).y()).isLessThan(-200);

        studio.button("From text or image…").click();
        studio.field("Text").fill("I");
        studio.button("Apply").click();
        studio.button("Choose a sprite").click();
        page.waitForFileChooser(() -> studio.button("Load an image…").click())
                .setFiles(Recording.FOLDER.resolve("textures/dot.png"));
        studio.button("Flipbook…").click();
        page.locator("dialog input[aria-label=Columns]").fill("4");
        page.keyboard().press("Tab");
        studio.button("Apply").click();
        EffectNode node = studio.effect().node("Emitter");
        assertThat(node.get(Props.EMISSION_POINTS)).hasSizeGreaterThan(500).allMatch(point -> Math.abs(point.x()) < 30);
        assertThat(List.of(node.get(Props.H_FRAMES), node.get(Props.ANIM_SPEED)))
                .containsExactly(4, Range.of(1));
        assertThat(((Sprite.File) node.get(Props.TEXTURE).source()).url()).startsWith("data:image/png");
    }

    @Test
    void itPassesAxeOnADesktopAndAPhoneAndHasItsTools(Tab tab) {
        StudioPage studio = StudioPage.blank(tab);
        Page page = studio.page();
        studio.button("Edit Color ramp").click();
        studio.button("Add curve: Alpha curve").click();
        assertThat(Axe.violations(page, "html")).isEmpty();
        for (String key : List.of("?", "Control+e")) {
            page.keyboard().press(key);
            assertThat(Axe.violations(page, "dialog")).isEmpty();
            page.keyboard().press("Escape");
            studio.expect("dialog").hasCount(0);
        }
        page.keyboard().press("F1");
        studio.expect("[data-id=backend]").containsText("software");
        page.keyboard().press("F8");
        studio.expect("[data-motes=feedback] canvas").isVisible();
        page.keyboard().press("F8");
        page.keyboard().press("F1");
        page.setViewportSize(390, 844);
        studio.button("Nodes").click();
        studio.expect("#inspector").isHidden();
        assertThat(Axe.violations(page, "html")).isEmpty();
        assertThat(page.evaluate("document.body.scrollWidth")).isEqualTo(390);
    }
}
