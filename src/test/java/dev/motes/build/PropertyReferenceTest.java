package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PropertyReferenceTest {
    @Test
    void thePageIsUpToDate() {
        assertThat(Path.of("docs/properties.md"))
                .as("run: mvn -q compile exec:exec@reference")
                .content(StandardCharsets.UTF_8)
                .isEqualTo(PropertyReference.page());
    }
}
