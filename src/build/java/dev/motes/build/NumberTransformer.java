package dev.motes.build;

import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * Makes the modules print and parse doubles with {@link BrowserNumbers}. TeaVM's own routines carry tables that would
 * take a quarter of the size allowed to {@code motes.js}.
 */
public final class NumberTransformer implements ClassHolderTransformer {
    private static final String BUILDER = "java.lang.AbstractStringBuilder";
    private static final MethodReference JAVA_PARSE =
            new MethodReference(Double.class, "parseDouble", String.class, double.class);
    private static final MethodReference BROWSER_PARSE =
            new MethodReference(BrowserNumbers.class, "parse", String.class, double.class);

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (type.getName().equals(BUILDER)) {
            replacePrinting(type, context);
        } else if (type.getName().equals("dev.motes.json.Numbers")) {
            // Only here, where the syntax is checked first: the browser's parser never throws.
            type.getMethods().stream().filter(MethodHolder::hasProgram).forEach(NumberTransformer::redirectParsing);
        }
    }

    /** Every double that TeaVM turns into text passes through this one method. */
    private static void replacePrinting(ClassHolder builder, ClassHolderTransformerContext context) {
        ValueType self = ValueType.object(BUILDER);
        MethodHolder insert =
                builder.getMethod(new MethodDescriptor("insert", ValueType.INTEGER, ValueType.DOUBLE, self));
        ProgramEmitter code = ProgramEmitter.create(insert, context.getHierarchy());
        ValueEmitter text = code.invoke(BrowserNumbers.class, "format", String.class, code.var(2, double.class));
        code.var(0, self)
                .invokeSpecial("insert", self, code.var(1, int.class), text)
                .returnValue();
    }

    private static void redirectParsing(MethodHolder method) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof InvokeInstruction call
                        && call.getMethod().equals(JAVA_PARSE)) {
                    call.setMethod(BROWSER_PARSE);
                }
            }
        }
    }
}
