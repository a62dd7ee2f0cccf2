package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's snippets run. */
@ExtendWith(BrowserExtension.class)
class ManualIT {
    private static final Pattern SNIPPET = Pattern.compile("(?s)```(js|json)\n(.*?)```");

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/embedding.md", "docs/effects.md", "docs/format.md"})
    void everySnippetPutsParticlesOnAStage(String page, Tab tab) throws IOException {
        MotesPage motes = MotesPage.open(tab);
        List<String> scripts = SNIPPET.matcher(Files.readString(Path.of(page)))
                .results()
                .map(found -> found.group(1).equals("json")
                        ? "stage.add(await loadEffect(" + found.group(2) + "));"
                        : found.group(2).replaceAll("import .*", ""))
                .toList();
        assertThat(scripts).isNotEmpty();
        for (String script : scripts) {
            String prelude =
                    script.contains("const stage") ? "newCanvas();" : "const stage = await manualStage('gpu');";
            assertThat((Integer) motes.run(prelude + script + """
                    run(stage, 30);
                    stage.draw();
                    const {particles} = stage.stats();
                    stage.destroy();
                    document.body.replaceChildren();
                    return particles;""")).as(script).isPositive();
        }
    }
}
