package dev.motes.build;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.List;

/** TeaVM's list of Java's string literals, which the code names by their places. */
final class StringPool {
    static final String LOOK_UP = "$rt_s";
    private static final String POOL = "$strings";

    /** The pool makes each Java string when it is first asked for, and then keeps it as a property of its own. */
    static final String RUNTIME = "var " + POOL + " = Object.create(new Proxy({}, {get: (target, text, pool) =>"
            + " Object.defineProperty(pool, text, {value: $rt_intern($rt_str(text))})[text]}));";

    private final Node script;
    private final Node list;
    private final List<Node> strings;

    StringPool(Node script) {
        this.script = script;
        list = Trees.callsOf("$rt_stringPool", script).get(0).getLastChild();
        strings = Trees.children(list);
    }

    /** The JavaScript literal of a look-up. */
    private Node literal(Node lookUp) {
        return strings.get((int) lookUp.getLastChild().getDouble()).cloneTree().srcrefTree(lookUp);
    }

    /** Skips the way through Java's strings where JavaScript's own is wanted. */
    void unwrap() {
        for (Node call : Trees.callsOf("$rt_ustr", script)) {
            Node string = call.getLastChild();
            if (Trees.isCallOf(LOOK_UP, string)) {
                call.replaceWith(literal(string));
            } else if (Trees.isCallOf("$rt_str", string)) {
                call.replaceWith(string.getLastChild().detach());
            }
        }
    }

    /**
     * Writes each string where it is used, as the name of a property: {@code pool.text}. That compresses better than a
     * number and a list, and engines look it up as fast.
     */
    void inline() {
        for (Node call : Trees.callsOf(LOOK_UP, script)) {
            Node sum = call.getParent();
            boolean isJoined = sum.isAdd() && call.getPrevious() != null && isText(call.getPrevious());
            call.replaceWith(
                    isJoined
                            ? literal(call)
                            : IR.getelem(IR.name(POOL), literal(call)).srcrefTreeIfMissing(call));
        }
        for (Node name : Trees.declarations(script)) {
            if (name.matchesName(POOL)) {
                script.addChildToFront(name.getParent().detach());
            }
        }
        list.getParent().replaceWith(IR.call(IR.name("$rt_stringClassInit")).srcrefTree(list));
    }

    private static boolean isText(Node value) {
        return value.isStringLit() || value.isAdd() && isText(value.getFirstChild());
    }
}
