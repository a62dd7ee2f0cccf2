package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShaderEmbedderTest {
    @Test
    void dropsCommentsAndSpace() {
        String glsl = """
                // Not a /* block.
                float/* in
                   // between */half(float x) {
                    return
                        x / 2.0; // exact
                }
                """;
        assertThat(ShaderEmbedder.minify(glsl)).isEqualTo("float half(float x){return x/2.0;}\n");
    }

    @Test
    void keepsSignsApart() {
        assertThat(ShaderEmbedder.minify("a = b - -c + ++d - +e;")).isEqualTo("a=b- -c+ ++d-+e;\n");
    }

    @Test
    void keepsPreprocessorLinesWhole() {
        String glsl = """
                #version 300 es
                int a;
                  #define TWO (1 + \\
                      1) // not a function
                int b;
                #endif""";
        assertThat(ShaderEmbedder.minify(glsl))
                .isEqualTo("#version 300 es\nint a;\n#define TWO (1 + 1)\nint b;\n#endif\n");
    }

    @Test
    void namesAConstantAfterEachFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("look_pass.glsl"), "#if A\r\nint a;\r\n");
        Files.writeString(folder.resolve("notes.txt"), "int b;");
        assertThat(ShaderEmbedder.javaSource(folder))
                .contains("String LOOK_PASS = \"#if A\\nint a;\\n\";")
                .doesNotContain("int b");
    }

    @Test
    void refusesANameThatIsNoConstant(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("look-pass.glsl"), "");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShaderEmbedder.javaSource(folder))
                .withMessageContaining("look-pass.glsl");
    }
}
