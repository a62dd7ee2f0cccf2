package dev.motes.studio.model;

import dev.motes.effect.EffectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Paths in a tree of nodes, and changed copies of one. */
public final class Nodes {
    private Nodes() {}

    /** The root is its own parent. */
    public static String parentOf(String path) {
        return path.contains("/") ? path.substring(0, path.lastIndexOf('/')) : ".";
    }

    public static boolean isWithin(String path, String ancestor) {
        return ancestor.equals(".") || path.equals(ancestor) || path.startsWith(ancestor + "/");
    }

    /** The way from one node to another, such as {@code ../Sparks}. */
    public static String relative(String from, String to) {
        StringBuilder way = new StringBuilder();
        String at = from;
        for (; !isWithin(to, at); at = parentOf(at)) {
            way.append("../");
        }
        if (at.equals(to)) {
            return way.length() == 0 ? "." : way.substring(0, way.length() - 1);
        }
        return way + (at.equals(".") ? to : to.substring(at.length() + 1));
    }

    /** Where such a way leads. */
    public static String resolve(String from, String way) {
        String at = from;
        for (int start = 0, end; start < way.length(); start = end + 1) {
            end = (way + "/").indexOf('/', start);
            String step = way.substring(start, end);
            at = step.equals("..") ? parentOf(at) : step.equals(".") || step.isEmpty() ? at : EffectNode.path(at, step);
        }
        return at;
    }

    /** A copy of the tree with one node changed. Every other node is kept, not copied. */
    public static EffectNode replace(EffectNode root, String path, UnaryOperator<EffectNode> change) {
        if (path.equals(".")) {
            return change.apply(root);
        }
        int slash = path.indexOf('/');
        String first = slash < 0 ? path : path.substring(0, slash);
        List<EffectNode> children = new ArrayList<>(root.children());
        children.replaceAll(child -> child.name().equals(first)
                ? replace(child, slash < 0 ? "." : path.substring(slash + 1), change)
                : child);
        return root.withChildren(children);
    }

    public static EffectNode mapAll(EffectNode node, String path, BiFunction<String, EffectNode, EffectNode> change) {
        List<EffectNode> children = new ArrayList<>(node.children());
        children.replaceAll(child -> mapAll(child, EffectNode.path(path, child.name()), change));
        return change.apply(path, node).withChildren(children);
    }
}
