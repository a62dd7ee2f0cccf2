package dev.motes.build;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rows that TeaVM hands to {@code $rt_metadata}, one for each class. A parent precedes its children. */
final class ClassTable {
    static final String DEFINE = "$defineClass";
    static final String RUNTIME = "function " + DEFINE + "(...row) { $rt_metadata(row); return row[0]; }";

    final List<Row> rows = new ArrayList<>();
    private final List<Node> calls;

    ClassTable(Node script) {
        Map<String, Node> declarations = new HashMap<>();
        Trees.declarations(script).forEach(name -> declarations.put(name.getString(), name));
        calls = Trees.callsOf("$rt_metadata", script);
        calls.removeIf(call -> !call.getLastChild().isArrayLit());
        for (Node call : calls) {
            List<Node> cells = Trees.children(call.getLastChild());
            for (int start = 0, end; start < cells.size(); start = end) {
                // A class that keeps its name has a cell for its package too.
                end = start + (cells.get(start + 1).isNumber() ? 8 : 9);
                Node declaration = cells.get(start).isName()
                        ? declarations.get(cells.get(start).getString())
                        : null;
                if (declaration == null || end > cells.size()) {
                    throw new IllegalArgumentException("TeaVM's table of classes has a new form, at line "
                            + cells.get(start).getLineno() + ". Mend ClassTable.");
                }
                rows.add(new Row(declaration, cells.subList(start, end), call.getParent()));
            }
        }
    }

    /** Joins each constructor and its row in one declaration, which can be dropped if nothing uses the class. */
    void splitIntoDeclarations(boolean keepInitialisers) {
        for (Row row : rows) {
            Node call = IR.call(IR.name(DEFINE), row.takeConstructor());
            for (Node cell : row.cells.subList(1, row.cells.size())) {
                call.addChildToBack(cell == row.initialiser() && !keepInitialisers ? IR.number(0) : cell.detach());
            }
            IR.var(IR.name(row.name()), call).srcrefTreeIfMissing(row.table).insertBefore(row.table);
        }
        calls.forEach(call -> call.getParent().detach());
    }

    /** A class need list only the interfaces that code names, as in an {@code instanceof}. */
    void dropUntestedInterfaces(Node script) {
        Set<Node> cells = new HashSet<>();
        rows.forEach(row -> cells.addAll(Trees.children(row.interfaces())));
        rows.forEach(row -> cells.add(row.cells.get(0)));
        Map<String, List<Node>> uses = Trees.uses(script);
        Map<String, List<Node>> listed = new HashMap<>();
        rows.forEach(row -> listed.put(row.name(), Trees.children(row.interfaces())));
        for (Row row : rows) {
            Set<String> tested = new LinkedHashSet<>();
            Deque<Node> ahead = new ArrayDeque<>(listed.get(row.name()));
            while (!ahead.isEmpty()) {
                String name = ahead.pop().getString();
                if (cells.containsAll(uses.get(name))) {
                    ahead.addAll(listed.get(name));
                } else {
                    tested.add(name);
                }
            }
            row.interfaces().detachChildren();
            tested.forEach(name -> row.interfaces().addChildToBack(IR.name(name).srcref(row.interfaces())));
        }
    }

    /** A class need have only the modifiers that code tests for, as in {@code modifiers & 512}. */
    void dropUntestedModifiers(Node script) {
        int tested = 0;
        for (Node read : Trees.find(
                script, node -> node.isGetProp() && node.getString().equals("modifiers") && !Trees.isAssigned(node))) {
            tested |= read.getParent().getToken() == Token.BITAND ? bitsOf(read.getNext()) : -1;
        }
        for (Row row : rows) {
            row.modifiers().setDouble((int) row.modifiers().getDouble() & tested);
        }
    }

    /** Of a number, or of one shifted by a number; all bits for anything else. */
    private static int bitsOf(Node mask) {
        if (mask != null
                && mask.getToken() == Token.LSH
                && Trees.children(mask).stream().allMatch(Node::isNumber)) {
            return bitsOf(mask.getFirstChild()) << bitsOf(mask.getLastChild());
        }
        return mask != null && mask.isNumber() ? (int) mask.getDouble() : -1;
    }

    record Row(Node declaration, List<Node> cells, Node table) {
        String name() {
            return cells.get(0).getString();
        }

        /** Empty for {@code Object}. */
        String parent() {
            Node parent = cells.get(cells.size() - 6);
            return parent.isName() ? parent.getString() : "";
        }

        /** The fields that this class adds, as its constructor sets them. */
        List<Node> fields() {
            return Trees.find(declaration.getParent(), node -> node.isGetProp() && Trees.isAssigned(node));
        }

        /** The string literals that name its virtual methods. */
        List<Node> methods() {
            return Trees.find(cells.get(cells.size() - 1), Node::isStringLit);
        }

        private Node interfaces() {
            return cells.get(cells.size() - 5);
        }

        private Node modifiers() {
            return cells.get(cells.size() - 4);
        }

        private Node initialiser() {
            return cells.get(cells.size() - 2);
        }

        private Node takeConstructor() {
            Node statement = declaration.getParent().detach();
            if (!statement.isFunction()) {
                return declaration.getFirstChild().detach();
            }
            declaration.replaceWith(IR.name("").srcref(declaration));
            return statement;
        }
    }
}
