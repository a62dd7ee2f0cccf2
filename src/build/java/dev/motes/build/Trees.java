package dev.motes.build;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Searches in Closure's syntax trees. */
final class Trees {
    private Trees() {}

    /** The matching nodes, in the order of the text. The tree may be changed while the list is read. */
    static List<Node> find(Node root, Predicate<Node> wanted) {
        List<Node> found = new ArrayList<>();
        NodeUtil.visitPreOrder(root, node -> {
            if (wanted.test(node)) {
                found.add(node);
            }
        });
        return found;
    }

    static List<Node> callsOf(String function, Node root) {
        return find(root, node -> node.isCall() && node.getFirstChild().matchesName(function));
    }

    /** The names that the script's top level declares. */
    static List<Node> declarations(Node script) {
        return children(script).stream()
                .filter(statement -> statement.isVar() || statement.isFunction())
                .map(Node::getFirstChild)
                .toList();
    }

    static boolean isAssigned(Node node) {
        return node.getParent().isAssign() && node.getPrevious() == null;
    }

    static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }
}
