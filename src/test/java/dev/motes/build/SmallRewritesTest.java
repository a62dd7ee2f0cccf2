package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SmallRewritesTest {
    private static final String ARRAY = "a = $rt_createArray(T, 2); d = a.data; d[0] = f(); ";

    @Test
    void anArrayFilledAtOnceBecomesALiteral() {
        assertThat(arrays(ARRAY + "d[1] = g(); use(a);")).contains("a=$rt_wrapArray(T,[f(),g()]);use(a)");
    }

    @Test
    void otherArraysStay() {
        assertThat(arrays(ARRAY + "use(a);")).contains("$rt_createArray");
        assertThat(arrays(ARRAY + "d[1] = a;")).contains("$rt_createArray");
        assertThat(arrays(ARRAY + "d[1] = g(); use(d);")).contains("$rt_createArray");
        assertThat(arrays("try {" + ARRAY + "d[1] = g(); } catch (e) { use(a); }"))
                .contains("$rt_createArray");
    }

    @Test
    void callsPassOnlyTheFunctionsThatHandEverythingOn() {
        String code = """
                let a_one = (p, q) => { return a_two(p, q); }, a_two = (p, q) => { return new a_Pair(p, q); },
                a_swap = (p, q) => { return a_two(q, p); };
                use(a_one(1, 2), a_swap(1, 2));""";
        assertThat(Scripts.rewrite(code, Forwarders::bypass)).endsWith("use(new a_Pair(1,2),a_swap(1,2))");
    }

    @Test
    void anExportedMethodMovesToItsOnlyUse() {
        String code = "let f = p => 1, g = p => 2; c.f = $rt_callWithReceiver(f); c.g = $rt_callWithReceiver(g); g();";
        assertThat(Scripts.rewrite(code, Forwarders::inlineExported))
                .isEqualTo("var g=p=>2;c.f=$rt_callWithReceiver(p=>1);c.g=$rt_callWithReceiver(g);g()");
    }

    @Test
    void textsBoundForJavaScriptSkipThePool() {
        String code = "use($rt_ustr($rt_s(0)), $rt_ustr($rt_str(p)), $rt_s(1)); $rt_stringPool(['out', 'in']);";
        assertThat(Scripts.rewrite(code, script -> new StringPool(script).unwrap()))
                .startsWith("use(\"out\",p,$rt_s(1));");
    }

    @Test
    void theRuntimeLosesOnlyTheReflectionThatNothingReads() {
        String code = """
                var $rt_a = m => { m.simpleName = f(); return {simpleName: 0, reflection: 0, other: 0}; };
                var ours = m => ({simpleName: m.reflection});
                """;
        assertThat(Scripts.rewrite(code, RuntimeTrim::trim))
                .contains("{f();return{reflection:0,other:0}}", "{simpleName:m.reflection}");
    }

    @Test
    void theRuntimeLosesItsFallbacks() {
        String code =
                "var $rt_a = Math.imul || slow; var $rt_b = typeof $rt_decodeStack; var $rt_callWithReceiver = old;";
        assertThat(Scripts.rewrite(code, RuntimeTrim::trim))
                .contains("$rt_a=Math.imul;", "$rt_b=\"undefined\"", "f=>function(...all){return f(this,...all)}");
    }

    @Test
    void aClassListsTheTestedInterfacesThatItInherits() {
        String code = """
                function Top() {} function Middle() {} function Thing() {}
                $rt_metadata([Thing, 0, 0, [Middle], 1, 0, 0, 0, Middle, 0, 0, [Top], 1, 0, 0, 0, Top, 0, 0, [], 1, 0, 0, 0]);
                $rt_isInstance(p, Top);""";
        assertThat(Scripts.rewrite(code, script -> new ClassTable(script).dropUntestedInterfaces(script)))
                .contains("Thing,0,0,[Top]");
    }

    @Test
    void eachFunctionDeclaresItsOwnVariablesOnce() {
        String code = "function f() { var c = 1, a; for (var b = 0, d = 2; ;) g(() => { var e = c; }); }";
        assertThat(Scripts.rewrite(code, Locals::gather))
                .isEqualTo("function f(){var a,b,c,d;c=1;for(b=0,d=2;;)g(()=>{var e;e=c})}");
    }

    private static String arrays(String body) {
        return Scripts.rewriteMethods(
                "let run = () => { let a, d; " + body + " };", (script, method) -> ArrayLiterals.fold(method));
    }
}
