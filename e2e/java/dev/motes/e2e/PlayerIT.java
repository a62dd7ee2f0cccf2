package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.motes.conformance.Recording;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page at the top of the site, as a newcomer meets it. */
@ExtendWith(BrowserExtension.class)
class PlayerIT {
    @ParameterizedTest
    @ValueSource(strings = {"gpu", "cpu", "software"})
    void everyPresetDraws(String backend, Tab tab) {
        Page page = tab.viewport(710, 400).open("/site/");
        page.locator("#backends label", new Page.LocatorOptions().setHasText(backend))
                .click();
        expect(page, "#stats", "particles · 2 emitters · " + backend);
        page.click("#pause");
        String last = "";
        for (Locator preset : page.locator("#presets label").all()) {
            preset.click();
            last = (String)
                    page.waitForFunction("last => { const now = stats.textContent; return now !== last && now; }", last)
                            .jsonValue();
            assertThat(brightPixels(page)).as(preset.textContent()).isGreaterThan(20);
            assertThat(page.locator("#messages li").count()).isZero();
        }
    }

    @Test
    void opensAPickedSceneAndKeepsItWhenTheNextFileIsBad(Tab tab) {
        Page page = tab.open("/site/");
        page.setInputFiles("#files", new Path[] {
            Recording.FOLDER.resolve("draw_modulate.tscn"), Recording.FOLDER.resolve("textures/dot.png")
        });
        expect(page, "#stats", "15 particles · 3 emitters");
        assertThat(page.locator("#messages li").count()).isZero();

        page.setInputFiles(
                "#files", new FilePayload("<b>.json", "text/plain", "{amont: 1}".getBytes(StandardCharsets.UTF_8)));
        expect(page, "#messages", "<b>.json: there is no property \"amont\". Did you mean \"amount\"?");
        expect(page, "#stats", "3 emitters");
    }

    @Test
    void opensADroppedFile(Tab tab) {
        Page page = tab.open("/site/");
        page.evaluate("""
                () => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File(['{amount: 77, explosiveness: 1, texture: "gone.png"}'], 'mine.json'));
                  dataTransfer.items.add(new File(['no picture'], 'gone.png'));
                  dispatchEvent(new DragEvent('drop', {dataTransfer}));
                }""");
        expect(page, "#stats", "77 particles · 1 emitter");
        expect(page, "#messages", "gone.png");
    }

    private static void expect(Page page, String selector, String text) {
        page.waitForFunction(
                "([selector, text]) => document.querySelector(selector).textContent.includes(text)",
                List.of(selector, text));
    }

    /** Above the footer. */
    private static long brightPixels(Page page) {
        try {
            BufferedImage seen =
                    ImageIO.read(new ByteArrayInputStream(page.locator("canvas").screenshot()));
            int[] pixels = seen.getRGB(0, 0, seen.getWidth(), seen.getHeight() - 60, null, 0, seen.getWidth());
            return Arrays.stream(pixels)
                    .filter(pixel -> (pixel >> 16 & 255) + (pixel & 255) > 120)
                    .count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
