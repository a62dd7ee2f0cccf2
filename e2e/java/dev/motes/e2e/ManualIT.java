package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The manual's snippets run, and its links lead somewhere. */
@ExtendWith(BrowserExtension.class)
class ManualIT {
    private static final String SCENE = "webapp/presets/fountain.tscn";

    @Test
    void everyScriptRunsAndEveryStageShowsParticles(Tab tab) {
        Page page = withScene(MotesPage.open(tab).page());
        ToolsPage tools = ToolsPage.in(page);
        int scripts = 0;
        for (Path doc : Manual.pages()) {
            List<String> snippets = new ArrayList<>(Manual.snippets(doc, "js"));
            if (doc.endsWith("format.md")) {
                snippets.add("stage.add(await loadEffect("
                        + Manual.snippets(doc, "json").get(0) + "), {x: 150, y: 130});");
            }
            for (String snippet : snippets) {
                boolean staged = snippet.contains("stage.add");
                assertThat((Integer) tools.run(
                                """
                        document.body.replaceChildren();
                        const canvas = newCanvas(300, 150), effect = await loadEffect({}), settings = openSettings('my-game');
                        const stage = %s;
                        {
                          %s
                          if (!%s) return 1;
                          run(stage, 30);
                          stage.draw();
                          // On a white page, and away from the edges, where a stray sliver might show.
                          const pen = new OffscreenCanvas(260, 110).getContext('2d');
                          pen.fillStyle = 'white';
                          pen.fillRect(0, 0, 260, 110);
                          pen.drawImage(stage.canvas, -20, -20);
                          stage.destroy();
                          const pixels = new Uint32Array(pen.getImageData(0, 0, 260, 110).data.buffer);
                          return pixels.filter(pixel => pixel != pixels[0]).length;
                        }""",
                                staged && !snippet.contains("const stage")
                                        ? "await createStage(canvas, {backend: 'gpu', clock: 'manual', background: 'black'})"
                                        : "null",
                                snippet.replaceAll(
                                                "import (\\{.*}) from 'pixi.js'",
                                                "const $1 = await import('/npm/pixi.js/dist/pixi.min.mjs')")
                                        .replaceAll("(?m)^import .*", ""),
                                staged))
                        .as("%s%n%s", doc, snippet)
                        .isPositive();
                scripts++;
            }
        }
        assertThat(scripts).isGreaterThan(18);
    }

    @Test
    void everyPieceOfMarkupPlays(Tab tab) {
        Set<String> snippets = new HashSet<>();
        Manual.pages().forEach(doc -> snippets.addAll(Manual.snippets(doc, "html")));
        assertThat(snippets).isNotEmpty().allSatisfy(snippet -> {
            Page page = withScene(tab.open());
            page.route(
                    "**/dist/page",
                    route -> route.fulfill(new Route.FulfillOptions()
                            .setContentType("text/html")
                            .setBody(snippet)));
            page.navigate("/dist/page");
            StudioPage.expectLight(page);
        });
    }

    @Test
    void everyPieceOfJavaCompilesAgainstTheLibrarysJar(@TempDir Path folder) throws IOException {
        StringBuilder source = new StringBuilder("import java.util.*; import java.nio.file.*;");
        source.append("effect godot stage log settings tools crash overlay feedback"
                .replaceAll("\\w+", "import dev.motes.$0.*;"));
        source.append("class Snippets {");
        int count = 0;
        for (Path doc : Manual.pages()) {
            for (String snippet : Manual.snippets(doc, "java")) {
                source.append(
                        "void snippet%d(org.teavm.jso.dom.html.HTMLCanvasElement canvas, Effect effect) throws Exception {%n%s}%n"
                                .formatted(count++, snippet));
            }
        }
        Path file = Files.writeString(folder.resolve("Snippets.java"), source + "}");
        String classes = System.getProperty("java.class.path")
                .replace(Path.of("target/classes").toAbsolutePath().toString(), System.getProperty("motes.jar"));
        StringWriter errors = new StringWriter();
        PrintWriter out = new PrintWriter(errors);
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(out, out, "-proc:none", "-cp", classes, file.toString());
        assertThat(status).as("%s", errors).isZero();
        assertThat(count).isGreaterThan(4);
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() {
        for (Path doc : Manual.pages()) {
            Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)")
                    .matcher(Manual.text(doc))
                    .results()
                    .forEach(link -> {
                        Path target = link.group(1).isEmpty() ? doc : doc.resolveSibling(link.group(1));
                        assertThat(target).as("in %s", doc).exists();
                        if (link.group(2) != null) {
                            assertThat(Manual.text(target))
                                    .as("%s in %s", link.group(), doc)
                                    .containsPattern("(?im)^#+ " + link.group(2).replace("-", ",? ") + "$");
                        }
                    });
        }
    }

    /** Every scene of the manual is the same one. */
    private static Page withScene(Page page) {
        page.route("**/project.godot", route -> route.fulfill(new Route.FulfillOptions().setBody("")));
        page.route("**/*.tscn", route -> route.fulfill(new Route.FulfillOptions().setPath(Path.of(SCENE))));
        return page;
    }
}
