package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemporariesTest {
    @Test
    void nestsValuesInTheOrderOfTheirMaking() {
        assertThat(inlined("t = f(); u = g(); h(p, t, u); t = p.a; if (p.b > t) h();"))
                .contains("h(p,f(),g());if(p.b>p.a)h()");
    }

    @Test
    void aVariableMayBeReused() {
        assertThat(inlined("while (p) { t = f(); t = g(t); h(t); }")).contains("while(p)h(g(f()))");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t=f();h(g(),t)",
                "t=f();h(p.a,t)",
                "t=f();h(count,t)",
                "t=f();p.a+=t",
                "t=p.a;h(g(),t)",
                "t=f();h(p&&t)",
                "t=f();h(p?t:0)",
                "t=f();h(t,t)",
                "t=f();g(t);h(t)",
                "t=f();while(t)h()",
                "t=p.a;t()",
                "while(g(t)){t=f();h(t)}",
                "a:{t=f();if(t)break a;t=g()}h(t)",
                "try{t=f();t=g(t)}catch(e){h(t)}",
                "t=f();h(t);p.a=()=>t"
            })
    void keepsAValueThatCannotWaitOrIsReadAgain(String body) {
        assertThat(inlined(body)).contains(body);
    }

    private static String inlined(String body) {
        return Scripts.rewriteMethods(
                "let count = 0, bump = () => count++, run = p => { let t, u; " + body + " };",
                (script, method) -> new Temporaries(script).inline(method));
    }
}
