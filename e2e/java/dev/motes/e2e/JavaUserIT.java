package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A separate TeaVM project, built against the library's jar and pom. */
@ExtendWith(BrowserExtension.class)
class JavaUserIT {
    /** So that the test neither uses nor replaces a Motes that is really installed. */
    private static final String VERSION = "0-test";

    @Test
    void playsAnEffectAndShowsTheOverlayWithNoneOfTheServersLibraries(Tab tab, @TempDir Path project)
            throws IOException {
        for (String file : List.of("pom.xml", "index.html", "src/main/java/example/App.java")) {
            Files.createDirectories(project.resolve(file).getParent());
            Files.copy(Path.of("e2e/java-user", file), project.resolve(file));
        }
        addTheManualsSnippets(project);
        Path repository = Path.of(System.getProperty("motes.repository"));
        Path installed = Files.createDirectories(repository.resolve("dev/motes/motes/" + VERSION));
        String output;
        try {
            Files.write(
                    installed.resolve("motes-" + VERSION + ".jar"),
                    Files.readAllBytes(Path.of(System.getProperty("motes.jar"))));
            Files.writeString(installed.resolve("motes-" + VERSION + ".pom"), Files.readString(Path.of("pom.xml")));
            output = Commands.run(
                    project,
                    "mvn",
                    "--batch-mode",
                    "--debug",
                    "process-classes",
                    "-Dmotes.version=" + VERSION,
                    "-Dmaven.repo.local=" + repository);
        } finally {
            try (Stream<Path> files = Files.list(installed)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(installed);
        }
        String classPath = output.lines()
                .filter(line -> line.contains("compilePath = "))
                .findFirst()
                .orElseThrow();
        assertThat(classPath)
                .contains("motes-" + VERSION)
                .doesNotContain("javalin", "jetty", "sqlite", "postgres", "jackson", "picocli", "jte", "slf4j");

        Page page = PackageIT.open(tab, project, "index.html");
        StudioPage.expectLight(page);
        page.locator("[data-panel=App]").getByText("8").waitFor();
        page.locator("[data-panel=Player]").getByText("Health").waitFor();
        assertThat(page.title()).isEqualTo("The snippets ran");
    }

    /** They run after the sample's own code, each in a block of its own. */
    private static void addTheManualsSnippets(Path project) throws IOException {
        List<String> snippets = Manual.pages().stream()
                .flatMap(doc -> Manual.snippets(doc, "java").stream())
                .toList();
        assertThat(snippets).hasSizeGreaterThan(4);
        Path sources = project.resolve("src/main/java/example");
        Files.writeString(sources.resolve("Snippets.java"), """
                package example;
                import java.nio.file.*; import java.util.*; import org.teavm.jso.dom.html.*; %s
                class Snippets {
                  static void run(Effect effect) throws Exception {
                    HTMLCanvasElement canvas = (HTMLCanvasElement) HTMLDocument.current().createElement("canvas");
                    {%s}
                    HTMLDocument.current().setTitle("The snippets ran");
                  }
                }""".formatted(
                        "effect godot stage log settings tools crash overlay feedback"
                                .replaceAll("\\w+", "import dev.motes.$0.*;"),
                        String.join("}{", snippets)));
        String app = Files.readString(sources.resolve("App.java"));
        Files.writeString(
                sources.resolve("App.java"),
                app.replace("args) {", "args) throws Exception {")
                        .replaceAll("}\\s*}\\s*$", "Snippets.run(Effect.of(sparks)); }}"));
        Files.copy(
                Path.of("webapp/presets/fountain.tscn"),
                Files.createDirectory(project.resolve("fx")).resolve("fire.tscn"));
        Files.createFile(project.resolve("fx/project.godot"));
    }
}
