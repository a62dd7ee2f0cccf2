package dev.motes.build;

import com.google.javascript.rhino.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Calls past the functions that only hand their arguments on, to another function or to {@code new}. */
final class Forwarders {
    private Forwarders() {}

    static void bypass(Node script) {
        Map<String, Node> targets = new HashMap<>();
        for (Node name : Trees.declarations(script)) {
            Node function = name.getFirstChild();
            if (function != null
                    && function.isArrowFunction()
                    && function.getLastChild().isBlock()) {
                // A list of variables is left where the statements that used them were merged.
                List<Node> statements = Trees.children(function.getLastChild());
                statements.removeIf(
                        list -> list.isVar() && Trees.children(list).stream().noneMatch(Node::hasChildren));
                if (statements.size() != 1) {
                    continue;
                }
                Node statement = statements.get(0);
                Node call = statement.getFirstChild();
                if ((statement.isReturn() || statement.isExprResult())
                        && call != null
                        && handsOn(call, function.getSecondChild())) {
                    targets.put(name.getString(), call.cloneTree());
                }
            }
        }
        for (Node call : Trees.find(script, Node::isCall)) {
            Node target = targets.get(call.getFirstChild().getQualifiedName());
            for (int hops = 0; target != null && hops < targets.size(); hops++) {
                if (target.getChildCount() == call.getChildCount()) {
                    call.getFirstChild().setString(target.getFirstChild().getString());
                    call.setToken(target.getToken());
                }
                target = targets.get(call.getFirstChild().getQualifiedName());
            }
        }
    }

    /** Writes a method that only JavaScript calls in the place where it is exported. */
    static void inlineExported(Node script) {
        Map<String, List<Node>> uses = Trees.uses(script);
        for (Node name : Trees.declarations(script)) {
            List<Node> mentions = uses.getOrDefault(name.getString(), List.of());
            if (mentions.size() == 1
                    && Trees.isCallOf("$rt_callWithReceiver", mentions.get(0).getParent())
                    && name.hasChildren()) {
                mentions.get(0).replaceWith(name.removeFirstChild());
                name.getParent().detach();
            }
        }
    }

    private static boolean handsOn(Node call, Node parameterList) {
        List<Node> parameters = Trees.children(parameterList);
        if (!(call.isCall() || call.isNew()) || call.getChildCount() != parameters.size() + 1) {
            return false;
        }
        for (int i = 0; i < parameters.size(); i++) {
            if (!call.getChildAtIndex(i + 1).matchesName(parameters.get(i))) {
                return false;
            }
        }
        // A method or class of Java's: no variable hides it at the place of the call.
        return String.valueOf(call.getFirstChild().getQualifiedName()).matches("[a-z]+_[\\w$]+");
    }
}
