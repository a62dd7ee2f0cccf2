package dev.motes.build;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * TeaVM writes a class for each lambda. Here the lambdas of one method share a class, whose objects hold their code:
 * {@code new Shared(code, captured…)}. The code takes the method's arguments, then the captured values.
 */
final class Lambdas {
    private static final String CODE = "_";

    private final Map<String, List<Node>> uses;
    private final Map<String, Node> values = new HashMap<>();

    private Lambdas(Node script) {
        uses = Trees.uses(script);
        Trees.declarations(script).forEach(name -> values.put(name.getString(), name.getFirstChild()));
    }

    /** Needs the classes as declarations, and the fields named by their places. */
    static void shareClasses(Node script) {
        Lambdas lambdas = new Lambdas(script);
        Map<String, List<Lambda>> kinds = new LinkedHashMap<>();
        for (Node name : Trees.declarations(script)) {
            Lambda lambda = lambdas.recognise(name);
            if (lambda != null) {
                kinds.computeIfAbsent(lambda.kind(), kind -> new ArrayList<>()).add(lambda);
            }
        }
        kinds.values().stream().filter(kind -> kind.size() > 1).forEach(Lambdas::share);
    }

    /** TeaVM asks whether a lambda that goes to JavaScript is the wrapper of a JavaScript value. A new one is not. */
    static void skipUnwrapping(Node script) {
        for (Node call : Trees.callsOf("otji_JSWrapper_unwrap", script)) {
            Node value = call.getLastChild();
            if (value.isNew()
                    && String.valueOf(value.getFirstChild().getQualifiedName()).contains("$lambda$")) {
                call.replaceWith(value.detach());
            }
        }
    }

    /** Null unless this is a lambda's class with one method, which only reads the fields of its object. */
    private Lambda recognise(Node name) {
        Node row = name.getFirstChild();
        if (!name.getString().contains("$lambda$")
                || row == null
                || !Trees.isCallOf(ClassTable.DEFINE, row)
                || !row.getChildAtIndex(3).matchesName("jl_Object")) {
            return null;
        }
        List<Node> allocations = new ArrayList<>();
        List<Node> others = new ArrayList<>();
        for (Node use : uses.getOrDefault(name.getString(), List.of())) {
            (use.getParent().isNew() && use.getPrevious() == null ? allocations : others).add(use);
        }
        Node methods = row.getLastChild();
        Node wrapper = null;
        if (others.isEmpty()
                && methods.hasTwoChildren()
                && methods.getFirstChild().isStringLit()) {
            wrapper = methods.getLastChild();
        } else if (others.size() == 1 && methods.isNumber()) {
            wrapper = onlyExport(others.get(0));
        }
        if (wrapper == null || !wrapper.isCall() || !wrapper.getLastChild().isName()) {
            return null;
        }
        String method = wrapper.getLastChild().getString();
        Node code = values.get(method);
        if (code == null || !code.isArrowFunction() || uses.get(method).size() != 1) {
            return null;
        }
        List<String> fields =
                Trees.find(row.getSecondChild(), node -> node.isGetProp() && Trees.isAssigned(node)).stream()
                        .map(Node::getString)
                        .toList();
        Lambda lambda = new Lambda(name, fields, allocations, wrapper, code);
        return code.getSecondChild().hasChildren() && lambda.onlyReadsFields() ? lambda : null;
    }

    /** The value in {@code c = Class.prototype; c.method = value;}, if another class or nothing comes next. */
    private static Node onlyExport(Node use) {
        Node statement = use.getGrandparent().getParent();
        if (Trees.target(statement) == null || !use.getParent().isGetProp()) {
            return null;
        }
        Node variable = Trees.target(statement);
        Node member = Trees.target(statement.getNext());
        if (member == null || !member.isGetProp() || !member.getFirstChild().matchesName(variable)) {
            return null;
        }
        Node next = statement.getNext().getNext();
        return next == null || Trees.target(next) != null && Trees.target(next).matchesName(variable)
                ? member.getNext()
                : null;
    }

    private static void share(List<Lambda> kind) {
        Lambda widest = kind.stream()
                .max(Comparator.comparingInt(lambda -> lambda.fields.size()))
                .orElseThrow();
        int arity = widest.arity();
        for (Lambda lambda : kind) {
            lambda.takeFieldsAsParameters();
            for (Node use : lambda.allocations) {
                use.setString(widest.name.getString());
                lambda.wrapper.getLastChild().cloneNode().srcref(use).insertAfter(use);
            }
            if (lambda != widest) {
                lambda.dropClass();
            }
        }
        widest.becomeShared(arity);
    }

    private record Lambda(Node name, List<String> fields, List<Node> allocations, Node wrapper, Node code) {
        /** Lambdas of one kind differ only in their code and in how much they capture. */
        String kind() {
            List<String> interfaces = Trees.children(name.getFirstChild().getChildAtIndex(4)).stream()
                    .map(Node::getString)
                    .toList();
            return List.of(wrapper.getPrevious().getString(), isExported(), arity(), interfaces)
                    .toString();
        }

        boolean isExported() {
            return wrapper.getParent().isAssign();
        }

        int arity() {
            return code.getSecondChild().getChildCount() - 1;
        }

        List<Node> selves() {
            return Trees.find(code.getLastChild(), code.getSecondChild().getFirstChild()::matchesName);
        }

        boolean onlyReadsFields() {
            return selves().stream()
                    .map(Node::getParent)
                    .allMatch(read -> read.isGetProp() && fields.contains(read.getString()) && !Trees.isAssigned(read));
        }

        void takeFieldsAsParameters() {
            for (Node self : selves()) {
                Node read = self.getParent();
                read.replaceWith(parameter(read.getString()).srcref(read));
            }
            Node parameters = code.getSecondChild();
            parameters.removeFirstChild();
            fields.forEach(field -> parameters.addChildToBack(parameter(field).srcref(parameters)));
        }

        void dropClass() {
            name.getParent().detach();
            if (isExported()) {
                wrapper.getGrandparent().getPrevious().detach();
                wrapper.getGrandparent().detach();
            }
        }

        void becomeShared(int arity) {
            Node parameters = IR.paramList(parameter(CODE));
            Node stores = IR.block(IR.exprResult(IR.call(IR.getprop(IR.name("jl_Object"), "call"), IR.thisNode())));
            stores.addChildToBack(store(CODE));
            Node arguments = IR.paramList();
            Node call = IR.call(IR.getprop(IR.thisNode(), CODE));
            for (int i = 0; i < arity; i++) {
                arguments.addChildToBack(IR.name("p" + i));
                call.addChildToBack(IR.name("p" + i));
            }
            for (String field : fields) {
                parameters.addChildToBack(parameter(field));
                stores.addChildToBack(store(field));
                call.addChildToBack(IR.getprop(IR.thisNode(), field));
            }
            Node constructor = name.getFirstChild().getSecondChild();
            constructor.replaceWith(IR.function(IR.name(""), parameters, stores).srcrefTree(constructor));
            wrapper.replaceWith(IR.function(IR.name(""), arguments, IR.block(IR.returnNode(call)))
                    .srcrefTree(wrapper));
        }

        private static Node parameter(String field) {
            return IR.name("$captured$" + field);
        }

        private static Node store(String field) {
            return IR.exprResult(IR.assign(IR.getprop(IR.thisNode(), field), parameter(field)));
        }
    }
}
