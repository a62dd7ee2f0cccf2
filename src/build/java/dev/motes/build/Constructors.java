package dev.motes.build;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** TeaVM makes an object in one statement and fills it in the next ones. These steps make it one expression. */
final class Constructors {
    private static final String INITIALISER = ".*__init_\\d*";

    private Constructors() {}

    /** Moves each {@code v = new C;} down to the first use of {@code v}. The method's ways are then out of date. */
    static void allocateLate(Method method) {
        for (Node variable : method.assignedVariables()) {
            Node statement = variable.getGrandparent();
            while (isAllocation(statement)
                    && statement.getNext() != null
                    && statement.getNext().isExprResult()
                    && !Trees.mentions(statement.getNext(), variable)) {
                statement.getNext().detach().insertBefore(statement);
            }
        }
    }

    /** Replaces the calls of a Java constructor that only stores its arguments, in order, with those stores. */
    static void inlineStores(Node script) {
        Map<String, List<Node>> uses = Trees.uses(script);
        for (Node name : initialisers(script)) {
            List<Node> parameters = Trees.children(name.getFirstChild().getSecondChild());
            List<Node> stores = Trees.children(name.getFirstChild().getLastChild());
            boolean onlyStores = !stores.isEmpty() && stores.size() == parameters.size() - 1;
            for (int i = 0; onlyStores && i < stores.size(); i++) {
                Node field = storedField(stores.get(i), parameters.get(0));
                onlyStores = field != null && field.getNext().matchesName(parameters.get(i + 1));
            }
            for (Node use : onlyStores ? uses.getOrDefault(name.getString(), List.of()) : List.<Node>of()) {
                if (followsAllocation(use)) {
                    Node statement = use.getGrandparent();
                    Node object = use.getNext();
                    for (Node store : stores) {
                        Node field = IR.getprop(
                                object.cloneNode(), Trees.target(store).getString());
                        IR.exprResult(IR.assign(field, object.getNext().detach()))
                                .srcrefTreeIfMissing(statement)
                                .insertBefore(statement);
                    }
                    statement.detach();
                }
            }
        }
    }

    /** Gives a class's function the leading fields as parameters, if every {@code new} is followed by their stores. */
    static void passFields(Node script, List<ClassTable.Row> classes) {
        Map<String, List<Node>> uses = Trees.uses(script);
        List<String> parents = classes.stream().map(ClassTable.Row::parent).toList();
        for (ClassTable.Row row : classes) {
            List<Node> allocations = uses.getOrDefault(row.name(), List.of()).stream()
                    .map(Node::getParent)
                    .filter(Node::isNew)
                    .toList();
            for (Node field : parents.contains(row.name()) || allocations.isEmpty() ? List.<Node>of() : row.fields()) {
                if (!allocations.stream().allMatch(allocation -> isFollowedByStore(allocation, field))) {
                    break;
                }
                for (Node allocation : allocations) {
                    Node store = allocation.getGrandparent().getNext().detach();
                    allocation.addChildToBack(Trees.target(store).getNext().detach());
                }
                Node parameter = IR.name(field.getString() + "$").srcref(field);
                row.declaration().getNext().addChildToBack(parameter);
                field.getNext().replaceWith(parameter.cloneNode());
            }
        }
    }

    /** Has each other Java constructor return its object, and make it too if it is always of one class. */
    static void returnObjects(Node script) {
        Map<String, List<Node>> uses = Trees.uses(script);
        for (Node name : initialisers(script)) {
            List<Node> all = uses.getOrDefault(name.getString(), List.of());
            List<Node> calls =
                    all.stream().filter(Constructors::followsAllocation).toList();
            Node body = name.getFirstChild().getLastChild();
            Node self = name.getFirstChild().getSecondChild().getFirstChild();
            if (calls.isEmpty()
                    || !Trees.find(body, node -> node.isReturn() || node.matchesName(self) && Trees.isAssigned(node))
                            .isEmpty()) {
                continue;
            }
            List<Node> allocations = new ArrayList<>();
            for (Node use : calls) {
                Node statement = use.getGrandparent();
                Node allocation = Trees.target(statement.getPrevious()).getNext();
                allocation.replaceWith(use.getParent().detach());
                use.getNext().replaceWith(allocation);
                statement.detach();
                allocations.add(allocation);
            }
            body.addChildToBack(IR.returnNode(self.cloneNode()).srcref(self));
            Node first = allocations.get(0);
            if (calls.size() == all.size() && allocations.stream().allMatch(first::isEquivalentTo)) {
                allocations.forEach(Node::detach);
                if (!body.getFirstChild().isVar()) {
                    body.addChildToFront(new Node(Token.VAR).srcref(self));
                }
                IR.exprResult(IR.assign(self.cloneNode(), first))
                        .srcrefTreeIfMissing(self)
                        .insertAfter(body.getFirstChild());
                body.getFirstChild().addChildToBack(self.detach());
            }
        }
    }

    private static List<Node> initialisers(Node script) {
        return Trees.declarations(script).stream()
                .filter(name -> name.getString().matches(INITIALISER) && name.hasChildren())
                .filter(name -> name.getFirstChild().isArrowFunction())
                .toList();
    }

    /** Whether this is the {@code f} of {@code v = new C; f(v, …);}. */
    private static boolean followsAllocation(Node function) {
        Node call = function.getParent();
        if (!call.isCall()
                || function.getPrevious() != null
                || !call.getParent().isExprResult()) {
            return false;
        }
        Node before = call.getParent().getPrevious();
        return isAllocation(before)
                && function.getNext() != null
                && function.getNext().matchesName(Trees.target(before))
                && Trees.find(call, function.getNext()::matchesName).size() == 1;
    }

    private static boolean isFollowedByStore(Node allocation, Node field) {
        Node variable = allocation.getPrevious();
        if (variable == null || variable != Trees.target(allocation.getGrandparent()) || !variable.isName()) {
            return false;
        }
        Node stored = storedField(allocation.getGrandparent().getNext(), variable);
        return stored != null
                && stored.getString().equals(field.getString())
                && !Trees.mentions(stored.getNext(), variable);
    }

    private static Node storedField(Node statement, Node object) {
        Node target = Trees.target(statement);
        return target != null && target.isGetProp() && target.getFirstChild().matchesName(object) ? target : null;
    }

    /** Java's classes have an underscore after their package's initials, and the browser's have none. */
    private static boolean isAllocation(Node statement) {
        Node target = Trees.target(statement);
        return target != null
                && target.isName()
                && target.getNext().isNew()
                && target.getNext().hasOneChild()
                && String.valueOf(target.getNext().getFirstChild().getQualifiedName())
                        .matches("[a-z]+_[\\w$]+");
    }
}
