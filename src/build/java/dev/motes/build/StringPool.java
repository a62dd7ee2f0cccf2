package dev.motes.build;

import com.google.javascript.rhino.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** TeaVM's list of Java's string literals, which the code names by their places. */
final class StringPool {
    static final String LOOK_UP = "$rt_s";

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

    /** Rebuilds the list from the strings in use. */
    void dropUnused() {
        list.detachChildren();
        Map<Double, Integer> places = new HashMap<>();
        for (Node call : Trees.callsOf(LOOK_UP, script)) {
            Node index = call.getLastChild();
            if (places.putIfAbsent(index.getDouble(), places.size()) == null) {
                list.addChildToBack(strings.get((int) index.getDouble()));
            }
            index.setDouble(places.get(index.getDouble()));
        }
    }
}
