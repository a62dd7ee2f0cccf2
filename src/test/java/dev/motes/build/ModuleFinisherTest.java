package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModuleFinisherTest {
    @Test
    void runsMainAndExportsOnlyFunctions() {
        String module = "let s='export {a}';export { A as main, B as Handle,\nC as play };\n//# map";
        assertThat(ModuleFinisher.finish(module)).isEqualTo("let s='export {a}';A([]);export{C as play};\n//# map");
    }

    @Test
    void refusesAModuleWithoutMain() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ModuleFinisher.finish("export{C as play};"))
                .withMessageContaining("main");
    }

    @Test
    void givesTheLoaderTheRuntimeAndTheModulesNames() {
        String loader = ModuleFinisher.loader(
                "{/* EXPORTS */} {/* RUNTIME */}",
                "var d,l=import(\"node:fs/promises\");export{d as defaults,l as load};",
                "export{A as go,B as end};");
        assertThat(loader).isEqualTo("{go, end} {var d,l=null;return l;}");
    }

    @Test
    void putsTheJavaIntoTheSourceMap(@TempDir Path root) throws IOException {
        Files.writeString(root.resolve("A.java"), "\"\\\t\n");
        assertThat(ModuleFinisher.withSources("{\"sources\":[\"A.java\",\"B.java\"],\"names\":[]}", root))
                .isEqualTo("{\"sources\":[\"A.java\",\"B.java\"],"
                        + "\"sourcesContent\":[\"\\\"\\\\\\u0009\\n\",\"// From TeaVM, or generated.\"],\"names\":[]}");
    }
}
