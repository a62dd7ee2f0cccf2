package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    void expandsAFilesOwnMacrosBeforeTheSharedOnes() {
        assertThat(ShaderEmbedder.expandMacros(List.of(
                        "#define A I.x\n#define B -A\nint a=A;\n",
                        "#define A I.y\nvoid main(){f(A);}\n",
                        "void main(){f(1-B,AB);}\n")))
                .containsExactly("int a=I.x;\n", "void main(){f(I.y);}\n", "void main(){f(1- -I.x,AB);}\n");
    }

    @Test
    void refusesMacrosThatItCannotExpand() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShaderEmbedder.expandMacros(List.of("#define A 1\n", "#define A 2\n")))
                .withMessageContaining("define A");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShaderEmbedder.expandMacros(List.of("#ifdef A\n")))
                .withMessageContaining("#if");
    }

    @Test
    void shortensOnlyPrivateNames() {
        String publicPart = "uniform float tables,far0;struct Particle{float age;};void motion(inout Particle p);";
        assertThat(ShaderEmbedder.shortenNames(List.of(
                        publicPart + "float age;float twice(float tables){return tables*far0;}",
                        "void main(){float step=step(p.age,P.age),motion=twice(age);motion(p);}")))
                .containsExactly(
                        publicPart + "float _a;float _b(float tables){return tables*far0;}",
                        "void main(){float _d=step(p.age,P.age),_e=_b(_a);motion(p);}");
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
