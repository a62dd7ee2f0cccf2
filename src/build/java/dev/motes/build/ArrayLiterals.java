package dev.motes.build;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.List;

/** Writes the arrays of objects that TeaVM fills element by element as literals. */
final class ArrayLiterals {
    private ArrayLiterals() {}

    /** Looks for {@code a = new T[2]; d = a.data; d[0] = x; d[1] = y;}, or the same without {@code d}. */
    static void fold(Method method) {
        for (Node array : method.assignedVariables()) {
            Node creation = array.getNext();
            // Folding drops later assignments, and a catch could see an array that is half filled.
            if (creation == null
                    || !Method.handlersOf(array).isEmpty()
                    || !Trees.isCallOf("$rt_createArray", creation)
                    || !creation.getLastChild().isNumber()) {
                continue;
            }
            Node statement = array.getGrandparent().getNext();
            List<Node> filling = new ArrayList<>();
            String data = array.getString() + ".data";
            Node alias = array;
            Node target = Trees.target(statement);
            if (target != null && method.isLocal(target) && target.getNext().matchesQualifiedName(data)) {
                alias = target;
                data = alias.getString();
                filling.add(statement);
                statement = statement.getNext();
            }
            List<Node> elements = new ArrayList<>();
            for (; isElement(Trees.target(statement), data, elements.size()); statement = statement.getNext()) {
                elements.add(Trees.target(statement).getNext());
                filling.add(statement);
            }
            Node other = alias;
            if (!elements.isEmpty()
                    && elements.size() == creation.getLastChild().getDouble()
                    && elements.stream()
                            .noneMatch(value -> Trees.mentions(value, array) || Trees.mentions(value, other))
                    && (alias == array || !method.outlives(alias, filling.get(filling.size() - 1)))) {
                Node literal = IR.arraylit().srcref(creation);
                elements.forEach(value -> literal.addChildToBack(value.detach()));
                creation.getFirstChild().setString("$rt_wrapArray");
                creation.getLastChild().replaceWith(literal);
                filling.forEach(Method::drop);
            }
        }
    }

    private static boolean isElement(Node target, String data, int index) {
        return target != null
                && target.isGetElem()
                && target.getFirstChild().matchesQualifiedName(data)
                && target.getLastChild().isNumber()
                && target.getLastChild().getDouble() == index;
    }
}
