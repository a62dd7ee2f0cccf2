package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConcatenationsTest {
    private static final String LIBRARY = """
            let jl_StringBuilder_append = ($this, $obj) => { insert($this, %s); },
            jl_StringBuilder_append0 = ($this, $c) => { put($this, $c); },
            jl_StringBuilder_append1 = ($this, $value) => { digits($this, $value, 10); },
            """;
    private static final String CHAIN = """
            b = jl_StringBuilder__init_();
            jl_StringBuilder_append0(jl_StringBuilder_append0(
                jl_StringBuilder_append(jl_StringBuilder_append1(b, p), q), 47), p);
            use(jl_AbstractStringBuilder_toString(b));
            """;

    @Test
    void joinsNumbersStringsAndCharactersAsText() {
        assertThat(folded("$obj", CHAIN)).contains("b=$rt_str(\"\"+p+q+\"/\"+String.fromCharCode(p));use(b)");
    }

    @Test
    void keepsABuilderThatIsUsedAgain() {
        assertThat(folded("$obj", CHAIN + "use(b);")).doesNotContain("$rt_str");
    }

    @Test
    void keepsABuilderThatMayBeGivenOtherObjectsThanStrings() {
        assertThat(folded("$obj.$toString()", CHAIN)).doesNotContain("$rt_str");
    }

    private static String folded(String inserted, String body) {
        return Scripts.rewriteMethods(
                LIBRARY.formatted(inserted) + "run = (p, q) => { let b; " + body + " };",
                (script, method) -> new Concatenations(script).fold(method));
    }
}
