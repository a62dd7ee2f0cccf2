package dev.motes.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChromiumTest {
    @TempDir
    private Path folder;

    @Test
    void prefersTheVariableThenThePathThenTheDownload() throws IOException {
        Path chosen = program("chosen");
        Path onPath = program("chromium");
        Path downloaded = program("downloaded");
        assertThat(Chromium.find(Map.of("CHROMIUM", chosen.toString(), "PATH", folder.toString()), downloaded))
                .isEqualTo(chosen);
        assertThat(Chromium.find(Map.of("PATH", folder.toString()), downloaded)).isEqualTo(onPath);
        assertThat(Chromium.find(Map.of(), downloaded)).isEqualTo(downloaded);
    }

    @Test
    void aMissingBrowserIsAFailure() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Chromium.find(Map.of("PATH", folder.toString()), folder.resolve("gone")))
                .withMessageContaining("e2e/verify");
    }

    private Path program(String name) throws IOException {
        Path file = Files.createFile(folder.resolve(name));
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }
}
