package dev.motes.build;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Closure scatters {@code var} through a function. One list in the order of the alphabet compresses better. */
final class Locals {
    private Locals() {}

    static void gather(Node script) {
        for (Node function : Trees.find(
                script, node -> node.isFunction() && node.getLastChild().isBlock())) {
            Node body = function.getLastChild();
            List<Node> declarations =
                    Trees.find(body, node -> node.isVar() && NodeUtil.getEnclosingFunction(node) == function);
            if (declarations.isEmpty() || !declarations.stream().allMatch(Locals::isSimple)) {
                continue;
            }
            Set<String> names = new TreeSet<>();
            for (Node declaration : declarations) {
                Node assignments = null;
                for (Node name : Trees.children(declaration)) {
                    names.add(name.getString());
                    if (name.hasChildren()) {
                        Node value = name.removeFirstChild();
                        Node assignment = IR.assign(name.detach(), value).srcref(name);
                        assignments = assignments == null
                                ? assignment
                                : IR.comma(assignments, assignment).srcref(name);
                    }
                }
                if (declaration.getParent().isVanillaFor()) {
                    declaration.replaceWith(assignments == null ? IR.empty() : assignments);
                } else if (assignments == null) {
                    declaration.detach();
                } else {
                    declaration.replaceWith(IR.exprResult(assignments).srcref(declaration));
                }
            }
            Node list = new Node(Token.VAR);
            names.forEach(name -> list.addChildToBack(IR.name(name)));
            body.addChildToFront(list.srcrefTree(body));
        }
    }

    private static boolean isSimple(Node declaration) {
        return (declaration.getParent().isBlock() || declaration.getParent().isVanillaFor())
                && Trees.children(declaration).stream().allMatch(Node::isName);
    }
}
