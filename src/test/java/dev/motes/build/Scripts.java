package dev.motes.build;

import com.google.javascript.jscomp.CodePrinter;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.rhino.Node;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Runs one step of the shrinker alone, and prints the result. */
final class Scripts {
    private Scripts() {}

    static String rewrite(String code, Consumer<Node> step) {
        return rewrite(code, step, new Compiler());
    }

    /** The step is handed the script and each of its methods. */
    static String rewriteMethods(String code, BiConsumer<Node, Method> step) {
        Compiler compiler = new Compiler();
        return rewrite(
                code,
                script -> Method.allIn(script, compiler).forEach(method -> step.accept(script, method)),
                compiler);
    }

    private static String rewrite(String code, Consumer<Node> step, Compiler compiler) {
        CompilerOptions options = new CompilerOptions();
        options.setLineLengthThreshold(Integer.MAX_VALUE);
        compiler.initOptions(options);
        Node script = compiler.parse(SourceFile.fromCode("test.js", code));
        ModuleShrinker.declareWithVar(script);
        step.accept(script);
        return new CodePrinter.Builder(script).setCompilerOptions(options).build();
    }
}
