package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LambdasTest {
    private static final String CLASSES = """
            var first = (self, x) => %s;
            var second = (self, x) => self.a + self.b;
            var A$lambda$0 = $defineClass(function(a) { this.a = a; }, 0, jl_Object, [], 1, 0, 0, %s);
            var A$lambda$1 = $defineClass(function(a, b) { this.a = a; this.b = b; }, 0, jl_Object, [], 1, 0, 0, %s);
            use(new A$lambda$0(1), new A$lambda$1(2, 3));
            """;
    private static final String VIRTUAL = CLASSES.formatted("%s", "['M', wrap(first)]", "['M', wrap(second)]");
    private static final String EXPORTED = CLASSES.formatted("self.a", 0, 0)
            + "c = A$lambda$0.prototype; c.run = wrap(first); %s c = A$lambda$1.prototype; c.run = wrap(second);";
    private static final String SHARED = "use(new A$lambda$1(first,1),new A$lambda$1(second,2,3))";

    @Test
    void lambdasOfOneMethodShareAClass() {
        assertThat(share(VIRTUAL.formatted("x * self.a")))
                .contains(SHARED, "first=(x,$captured$a)=>x*$captured$a")
                .contains("[\"M\",function(p0){return this._(p0,this.a,this.b)}]")
                .doesNotContain("A$lambda$0");
    }

    @Test
    void soDoThoseThatJavaScriptCalls() {
        assertThat(share(EXPORTED.formatted("")))
                .contains(SHARED, "c.run=function(p0){return this._(p0,this.a,this.b)}")
                .doesNotContain("A$lambda$0");
    }

    @Test
    void aLambdaKeepsItsClassIfMoreIsAskedOfIt() {
        assertThat(share(VIRTUAL.formatted("keep(self)"))).contains("new A$lambda$0(1)");
        assertThat(share(VIRTUAL.formatted("self.a = x"))).contains("new A$lambda$0(1)");
        assertThat(share(VIRTUAL.formatted("x") + "first(p, q);")).contains("new A$lambda$0(1)");
        assertThat(share(VIRTUAL.formatted("x") + "p instanceof A$lambda$0;")).contains("new A$lambda$0(1)");
        assertThat(share(EXPORTED.formatted("c.other = 1;"))).contains("new A$lambda$0(1)");
    }

    @Test
    void onlyANewLambdaSkipsUnwrapping() {
        String code = "use(otji_JSWrapper_unwrap(new A$lambda$0), otji_JSWrapper_unwrap(new otji_JSWrapper))";
        assertThat(Scripts.rewrite(code, Lambdas::skipUnwrapping))
                .isEqualTo("use(new A$lambda$0,otji_JSWrapper_unwrap(new otji_JSWrapper))");
    }

    private static String share(String code) {
        return Scripts.rewrite(code, Lambdas::shareClasses);
    }
}
