package dev.motes.build;

import com.google.javascript.rhino.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Drops what TeaVM keeps though the module never reads it: fields, the arguments that only fill them, and then the
 * classes, functions and strings that nothing names. The properties' help texts leave motes.js this way.
 */
final class UnusedCode {
    private UnusedCode() {}

    static Set<String> propertiesRead(Node script) {
        return Trees.find(script, node -> node.isGetProp() && !Trees.isAssigned(node)).stream()
                .map(Node::getString)
                .collect(Collectors.toSet());
    }

    /** Needs TeaVM's own names, in which a dollar marks Java's members. */
    static void dropFields(Node script) {
        Set<String> read = propertiesRead(script);
        for (Node field : Trees.find(script, node -> node.isGetProp() && Trees.isAssigned(node))) {
            if (field.getString().startsWith("$")
                    && !read.contains(field.getString())
                    && isInert(field.getFirstChild())) {
                Node assignment = field.getParent();
                Node value = assignment.getLastChild();
                if (assignment.getParent().isExprResult() && isInert(value)) {
                    assignment.getParent().detach();
                } else {
                    assignment.replaceWith(value.detach());
                }
            }
        }
    }

    static void dropDeclarationsAndArguments(Node script) {
        boolean changed = true;
        while (changed) {
            changed = false;
            Map<String, List<Node>> mentions = Trees.uses(script);
            for (Node name : Trees.declarations(script)) {
                List<Node> uses = mentions.getOrDefault(name.getString(), List.of());
                Node value = name.getFirstChild();
                if (value != null
                        && uses.isEmpty()
                        && (value.isFunction() || Trees.isCallOf(ClassTable.DEFINE, value))) {
                    name.getParent().detach();
                    changed = true;
                } else if (value != null && value.isArrowFunction()) {
                    changed |= dropArguments(value, uses);
                }
            }
        }
    }

    private static boolean dropArguments(Node function, List<Node> uses) {
        List<Node> parameters = Trees.children(function.getSecondChild());
        if (!parameters.stream().allMatch(Node::isName) || !uses.stream().allMatch(use -> calls(use, parameters))) {
            return false;
        }
        boolean changed = false;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            Node parameter = parameters.get(i);
            int place = i + 1;
            List<Node> arguments = uses.stream()
                    .map(use -> use.getParent().getChildAtIndex(place))
                    .toList();
            if (arguments.stream().allMatch(UnusedCode::isInert)
                    && Trees.find(function, node -> node.matchesName(parameter)).size() == 1) {
                arguments.forEach(Node::detach);
                parameter.detach();
                changed = true;
            }
        }
        return changed;
    }

    private static boolean calls(Node use, List<Node> parameters) {
        return use.hasParent()
                && use.getParent().isCall()
                && use.getPrevious() == null
                && use.getParent().getChildCount() == parameters.size() + 1;
    }

    private static boolean isInert(Node value) {
        return value.isName()
                || value.isThis()
                || value.isNumber()
                || value.isNull()
                || Trees.isCallOf(StringPool.LOOK_UP, value);
    }
}
