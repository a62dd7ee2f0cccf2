package dev.motes.build;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Turns {@code t = f(); g(a, t);} into {@code g(a, f());}. Closure will not, for fear that {@code f} changes {@code g}.
 */
final class Temporaries {
    private final Set<String> changing;

    Temporaries(Node script) {
        changing = Trees.find(script, node -> node.isName() && isChanged(node)).stream()
                .map(Node::getString)
                .collect(Collectors.toSet());
    }

    void inline(Method method) {
        List<Node> variables = method.assignedVariables();
        for (int i = variables.size() - 1; i >= 0; i--) {
            Node variable = variables.get(i);
            Node value = variable.getNext();
            Node statement = variable.getGrandparent();
            Node next = statement.getNext();
            if (next == null
                    || next.isWhile()
                    || !Trees.find(value, Temporaries::isChanged).isEmpty()) {
                continue;
            }
            List<Node> reads = Method.reads(variable, next);
            if (reads.size() == 1 && canWait(value, reads.get(0), method) && !method.outlives(variable, next)) {
                reads.get(0).replaceWith(value.detach());
                Method.drop(statement);
            }
        }
    }

    /** Whether the place is always evaluated, and nothing evaluated before it can tell that the value came later. */
    private boolean canWait(Node value, Node place, Method method) {
        if (isChanged(place) || place.getParent().isCall() && place.getPrevious() == null) {
            return false;
        }
        boolean onlyReads = Trees.find(value, Temporaries::acts).isEmpty();
        for (Node part = place; !NodeUtil.isStatement(part); part = part.getParent()) {
            Node whole = part.getParent();
            for (Node before = part.getPrevious(); before != null; before = before.getPrevious()) {
                if (whole.isAnd() || whole.isOr() || whole.isHook()) {
                    return false;
                }
                if (!Trees.find(before, node -> acts(node) || !onlyReads && mayChange(node, method))
                        .isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean mayChange(Node node, Method method) {
        boolean isState = node.isGetProp()
                || node.isGetElem()
                || node.isName() && !method.isLocal(node) && changing.contains(node.getString());
        return isState && !Trees.isAssigned(node);
    }

    private static boolean acts(Node node) {
        return node.isCall() && !Trees.isCallOf(StringPool.LOOK_UP, node)
                || node.isNew()
                || node.isDelProp()
                || node.hasChildren() && isChanged(node.getFirstChild());
    }

    private static boolean isChanged(Node node) {
        Node parent = node.getParent();
        return node.getPrevious() == null && (NodeUtil.isAssignmentOp(parent) || parent.isInc() || parent.isDec());
    }
}
