package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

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
                "var d,l;export{d as defaults,l as load};",
                "export{A as go,B as end};");
        assertThat(loader).isEqualTo("{go, end} {var d,l;return l;}");
    }
}
