package dev.motes.build;

import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.ControlFlowAnalysis;
import com.google.javascript.jscomp.ControlFlowGraph;
import com.google.javascript.rhino.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A Java method as TeaVM writes it, with its variables declared first and no closures, and the ways through it.
 *
 * <p>The ways stay true while expressions move between neighbouring statements, and statements are {@link #drop}ped.
 */
final class Method {
    final Node body;
    private final Set<String> locals = new HashSet<>();
    private final ControlFlowGraph<Node> flow;

    private Method(Node function, Compiler compiler) {
        body = function.getLastChild();
        Trees.children(function.getSecondChild()).forEach(name -> locals.add(name.getString()));
        if (body.getFirstChild().isVar()) {
            Trees.children(body.getFirstChild()).forEach(name -> locals.add(name.getString()));
        }
        flow = ControlFlowAnalysis.builder()
                .setCompiler(compiler)
                .setCfgRoot(function)
                .computeCfg();
    }

    static List<Method> allIn(Node script, Compiler compiler) {
        return Trees.declarations(script).stream()
                .map(Node::getFirstChild)
                .filter(value -> value != null && value.isArrowFunction() && isPlain(value))
                .map(function -> new Method(function, compiler))
                .toList();
    }

    private static boolean isPlain(Node function) {
        Node body = function.getLastChild();
        return body.isBlock()
                && body.hasChildren()
                && Trees.children(function.getSecondChild()).stream().allMatch(Node::isName)
                && Trees.find(body, node -> switch (node.getToken()) {
                            case FUNCTION, LET, CONST, FOR, FOR_IN, FOR_OF, DO -> true;
                            case VAR -> node != body.getFirstChild();
                            default -> false;
                        })
                        .isEmpty();
    }

    boolean isLocal(Node node) {
        return node.isName() && locals.contains(node.getString());
    }

    /** The variables on the left of the statements {@code variable = value;}, in the order of the text. */
    List<Node> assignedVariables() {
        return Trees.find(body, node -> isLocal(node) && Trees.isAssigned(node)).stream()
                .filter(name -> name.getGrandparent().isExprResult())
                .toList();
    }

    /** Whether what the variable holds during the statement can still be read after it. */
    boolean outlives(Node variable, Node statement) {
        Set<Node> seen = new HashSet<>();
        Deque<Node> ahead = new ArrayDeque<>(successors(statement, variable));
        while (!ahead.isEmpty()) {
            Node next = ahead.pop();
            if (seen.add(next)) {
                if (!reads(variable, next).isEmpty()) {
                    return true;
                }
                ahead.addAll(successors(next, variable));
            }
        }
        return false;
    }

    /** Where the statement itself reads the variable. The statements inside it do not count. */
    static List<Node> reads(Node variable, Node statement) {
        return switch (statement.getToken()) {
            case EXPR_RESULT, RETURN, THROW, IF, WHILE, SWITCH, CASE ->
                statement.hasChildren()
                        ? Trees.find(
                                statement.getFirstChild(),
                                node -> node.matchesName(variable) && !Trees.isAssigned(node))
                        : List.of();
            default -> List.of();
        };
    }

    static void drop(Node statement) {
        statement.detach().detachChildren();
    }

    private List<Node> successors(Node statement, Node variable) {
        Node action = statement.isExprResult() ? statement.getFirstChild() : null;
        boolean overwrites =
                action != null && action.isAssign() && action.getFirstChild().matchesName(variable);
        List<Node> successors = handlersOf(statement);
        // Code that nothing leads to is not in the graph.
        if (!overwrites && flow.hasNode(statement)) {
            flow.getDirectedSuccNodes(flow.getNode(statement)).forEach(next -> successors.add(next.getValue()));
        }
        // The graph's null is the end of the method.
        successors.removeIf(Objects::isNull);
        return successors;
    }

    /** The catch blocks that an exception at this place may reach. */
    static List<Node> handlersOf(Node place) {
        List<Node> handlers = new ArrayList<>();
        for (Node part = place; part.hasParent(); part = part.getParent()) {
            if (part.getParent().isTry() && part.getPrevious() == null) {
                handlers.add(part.getNext());
            }
        }
        return handlers;
    }
}
