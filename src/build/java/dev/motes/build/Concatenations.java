package dev.motes.build;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Turns the StringBuilder behind each of Java's {@code +} into JavaScript's, to which a Java string gives its text. */
final class Concatenations {
    /** For each overload of {@code append} that JavaScript can stand in for, what becomes of its argument. */
    private final Map<String, UnaryOperator<Node>> appends = new HashMap<>();

    Concatenations(Node script) {
        for (Node name : Trees.declarations(script)) {
            if (!name.getString().matches("jl_StringBuilder_append\\d*")) {
                continue;
            }
            Node function = name.getFirstChild();
            // TeaVM numbers the overloads as it meets them, so their parameters must tell them apart.
            String parameter = function.getSecondChild().getLastChild().getString();
            if (parameter.equals("$c")) {
                appends.put(name.getString(), Concatenations::character);
            } else if (parameter.equals("$value") && isDecimal(function)) {
                appends.put(name.getString(), number -> number);
            } else if (parameter.matches("\\$(obj|string)") && !printsObjects(function)) {
                appends.put(name.getString(), text -> text);
            }
        }
    }

    /** Looks for {@code b = new StringBuilder(); b.append(…).append(…);} and then a last use, {@code b.toString()}. */
    void fold(Method method) {
        for (Node builder : method.assignedVariables()) {
            Node filling = builder.getGrandparent().getNext();
            if (!builder.getNext().isCall()
                    || !isNamed(builder.getNext(), "jl_StringBuilder__init_\\d*")
                    || !builder.getNext().hasOneChild()
                    || filling == null
                    || !filling.isExprResult()) {
                continue;
            }
            List<Node> calls = new ArrayList<>();
            Node receiver = filling.getFirstChild();
            for (; isAppend(receiver); receiver = receiver.getSecondChild()) {
                calls.add(0, receiver);
            }
            Node last = filling.getNext();
            while (last != null && last.isExprResult() && !Trees.mentions(last, builder)) {
                last = last.getNext();
            }
            List<Node> reads = last == null || last.isWhile() ? List.of() : Method.reads(builder, last);
            if (receiver.matchesName(builder)
                    && Method.reads(builder, filling).size() == 1
                    && reads.size() == 1
                    && isNamed(reads.get(0).getParent(), "jl_(Abstract)?StringBuilder_toString")
                    && !method.outlives(builder, last)) {
                builder.getNext()
                        .replaceWith(IR.call(IR.name("$rt_str"), sum(calls)).srcrefTreeIfMissing(filling));
                reads.get(0).getParent().replaceWith(reads.get(0).detach());
                Method.drop(filling);
            }
        }
    }

    private Node sum(List<Node> calls) {
        // Closure drops the empty string where it can.
        Node sum = IR.string("");
        for (Node call : calls) {
            Node part = call.getLastChild().detach();
            sum = new Node(
                    Token.ADD,
                    sum,
                    appends.get(call.getFirstChild().getString()).apply(part));
        }
        return sum;
    }

    private boolean isAppend(Node node) {
        return node.isCall()
                && node.getChildCount() == 3
                && appends.containsKey(node.getFirstChild().getQualifiedName());
    }

    private static Node character(Node code) {
        return code.isNumber()
                ? IR.string(String.valueOf((char) code.getDouble()))
                : IR.call(IR.getprop(IR.name("String"), "fromCharCode"), code);
    }

    private static boolean isDecimal(Node function) {
        return !Trees.find(function, node -> node.isNumber() && node.getDouble() == 10)
                .isEmpty();
    }

    /** TeaVM leaves out the call of {@code toString} if only strings are ever appended. */
    private static boolean printsObjects(Node function) {
        return !Trees.find(
                        function,
                        node -> (node.isName() || node.isGetProp())
                                && node.getString().matches(".*(toString|valueOf|append).*"))
                .isEmpty();
    }

    private static boolean isNamed(Node call, String pattern) {
        return call.isCall()
                && call.getFirstChild().isName()
                && call.getFirstChild().getString().matches(pattern);
    }
}
