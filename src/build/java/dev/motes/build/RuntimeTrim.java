package dev.motes.build;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.HashSet;
import java.util.Set;

/** Cuts from TeaVM's runtime what serves reflection, its debugger, or browsers that have no modules. */
final class RuntimeTrim {
    private static final Set<String> REFLECTION = Set.of(
            "valueToObject",
            "objectToValue",
            "enclosingClass",
            "declaringClass",
            "simpleName",
            "enumConstants",
            "resolvedEnumConstants",
            "reflection",
            "clinit");

    private RuntimeTrim() {}

    static void trim(Node script) {
        Set<String> unread = new HashSet<>(REFLECTION);
        unread.removeAll(UnusedCode.propertiesRead(script));
        Set<String> declared = new HashSet<>();
        Trees.declarations(script).forEach(name -> declared.add(name.getString()));
        for (Node name : Trees.declarations(script)) {
            if (!name.getString().startsWith("$rt_")) {
                continue;
            }
            for (Node node : Trees.find(name, any -> true)) {
                if (node.isStringKey() && unread.contains(node.getString())) {
                    node.detach();
                } else if (node.isGetProp() && Trees.isAssigned(node) && unread.contains(node.getString())) {
                    node.getParent().replaceWith(node.getNext().detach());
                } else if (node.isOr() && node.getFirstChild().matchesQualifiedName("Math.imul")) {
                    node.replaceWith(node.removeFirstChild());
                } else if (node.isTypeOf()
                        && node.getFirstChild().matchesName("$rt_decodeStack")
                        && !declared.contains("$rt_decodeStack")) {
                    node.replaceWith(IR.string("undefined").srcref(node));
                }
            }
            if (name.matchesName("$rt_callWithReceiver") && name.hasChildren()) {
                name.getFirstChild().replaceWith(callWithReceiver().srcrefTree(name));
            }
        }
    }

    /** {@code f => function(...all) { return f(this, ...all); }}, where TeaVM builds three arrays for each call. */
    private static Node callWithReceiver() {
        Node call = IR.call(IR.name("f"), IR.thisNode(), new Node(Token.ITER_SPREAD, IR.name("all")));
        call.putBooleanProp(Node.FREE_CALL, true);
        Node parameters = IR.paramList(new Node(Token.ITER_REST, IR.name("all")));
        Node method = IR.function(IR.name(""), parameters, IR.block(IR.returnNode(call)));
        return IR.arrowFunction(IR.name(""), IR.paramList(IR.name("f")), method);
    }
}
