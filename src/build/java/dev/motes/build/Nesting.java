package dev.motes.build;

import com.google.javascript.rhino.Node;
import java.util.List;
import java.util.Map;

/**
 * Writes a lambda's code in the place that makes the lambda. Gzip cannot shorten names, so each one saved counts.
 *
 * <p>This comes after Closure's renaming, so that a nested function has the same short locals as every other.
 */
final class Nesting {
    private Nesting() {}

    static void nestLambdas(Node script) {
        Map<String, List<Node>> mentions = Globals.mentions(script);
        for (Node name : Globals.variables(script)) {
            List<Node> uses = mentions.get(name.getString());
            Node function = name.getFirstChild();
            if (uses.size() != 2 || function == null || !function.isArrowFunction()) {
                continue;
            }
            Node use = uses.get(uses.get(0) == name ? 1 : 0);
            boolean isCode = use.getParent().isNew()
                    && use == use.getParent().getSecondChild()
                    && mentions.containsKey(use.getPrevious().getQualifiedName());
            if (isCode && !use.isDescendantOf(function)) {
                use.replaceWith(Globals.take(name).removeFirstChild());
            }
        }
    }
}
