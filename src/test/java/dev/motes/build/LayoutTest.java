package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** The steps that only move and rename, for gzip's sake. */
class LayoutTest {
    @Test
    void stringsStandWhereTheyAreUsed() {
        String code = "$rt_stringPool(['x', 'idle', 'y']); use($rt_s(0), '' + p + $rt_s(2), p + $rt_s(2));";
        assertThat(Scripts.rewrite(code, script -> new StringPool(script).inline()))
                .isEqualTo("$rt_stringClassInit();use($strings[\"x\"],\"\"+p+\"y\",p+$strings[\"y\"])");
    }

    @Test
    void nestsOnlyCodeThatOneNewObjectIsGiven() {
        String code = "var C=c(),f=()=>1,g=()=>2,h=()=>3;use(new C(f),new C(g),g,new Foreign(h))";
        assertThat(Scripts.rewrite(code, Nesting::nestLambdas))
                .isEqualTo("var C=c(),g=()=>2,h=()=>3;use(new C(()=>1),new C(g),g,new Foreign(h))");
    }

    @Test
    void alikeFunctionsMeetAndWhatChangesStays() {
        String code = "var f=()=>p.left,v=run(),g=()=>7,h=()=>p.left+1,k=()=>0;k=v";
        assertThat(Scripts.rewrite(code, script -> Ordering.gatherFunctions(script, copy -> 0)))
                .isEqualTo("var f=()=>p.left,h=()=>p.left+1,g=()=>7;var v=run(),k=()=>0;k=v");
    }

    @Test
    void theMostUsedGlobalGetsTheFirstFreeName() {
        assertThat(Scripts.rewrite("var rare=1,often=a=>b(a,often,{often},rare)", Globals::rename))
                .isEqualTo("var d=1,c=a=>b(a,c,{often:c},d)");
    }

    @Test
    void refusesALocalThatHidesAGlobal() {
        assertThatThrownBy(() -> Scripts.rewrite("var x=1,f=x=>x", Globals::rename))
                .hasMessageContaining("hides the global x");
    }
}
