package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConstructorsTest {
    private static final String MODULE = """
            function a_Pair() { this.$x = 0; this.$y = 0; }
            function a_Other() {}
            let a_Pair__init_ = ($this, $x, $y) => { $this.$x = $x; $this.$y = $y; },
            a_Other__init_ = ($this, $n) => { check($this, $n); },
            run = p => { let v; %s };
            $rt_metadata([a_Pair, 0, 0, [], 1, 0, 0, 0, a_Other, 0, 0, [], 1, 0, 0, 0]);
            """;

    @Test
    void allocatesJustBeforeTheFirstUse() {
        assertThat(Scripts.rewriteMethods(
                        MODULE.formatted("v = new a_Pair; f(); g(v); v = new Date; f();"),
                        (script, method) -> Constructors.allocateLate(method)))
                .contains("f();v=new a_Pair;g(v);v=new Date;f()");
    }

    @Test
    void passesTheFieldsToNew() {
        assertThat(rewritten("v = new a_Pair; a_Pair__init_(v, f(), g());"))
                .contains("function a_Pair($x$,$y$){this.$x=$x$;this.$y=$y$}", "v=new a_Pair(f(),g())");
    }

    @Test
    void passesOnlyTheFieldsThatEveryPlaceHasReady() {
        assertThat(rewritten("v = new a_Pair; v.$x = 1; v.$y = 2; v = new a_Pair; v.$x = 3; v.$y = f(v);"))
                .contains("{this.$x=$x$;this.$y=0}", "v=new a_Pair(1);v.$y=2;v=new a_Pair(3);v.$y=f(v)");
    }

    @Test
    void aConstructorOfOneClassMakesItsObject() {
        assertThat(rewritten("v = new a_Other; a_Other__init_(v, p);"))
                .contains("$n=>{var $this;$this=new a_Other;check($this,$n);return $this}", "v=a_Other__init_(p)");
    }

    @Test
    void aSharedConstructorIsHandedItsObject() {
        assertThat(rewritten("v = new a_Other; a_Other__init_(v, 1); a_Other__init_(p, 2);"))
                .contains("{check($this,$n);return $this}", "v=a_Other__init_(new a_Other,1);a_Other__init_(p,2)");
    }

    private static String rewritten(String body) {
        return Scripts.rewrite(MODULE.formatted(body), script -> {
            Constructors.inlineStores(script);
            Constructors.passFields(script, new ClassTable(script).rows);
            Constructors.returnObjects(script);
        });
    }
}
