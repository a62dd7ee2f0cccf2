package dev.motes.build;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.TokenStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The module's variables after Closure's renaming, which gives no local the name of one of them. */
final class Globals {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$";

    private Globals() {}

    static List<Node> variables(Node script) {
        return Trees.children(script).stream()
                .filter(Node::isVar)
                .flatMap(list -> Trees.children(list).stream())
                .filter(Node::isName)
                .toList();
    }

    /** Where each variable is named, its declaration included, in the order of the declarations. */
    static Map<String, List<Node>> mentions(Node script) {
        Map<String, List<Node>> mentions = new LinkedHashMap<>();
        variables(script).forEach(name -> mentions.put(name.getString(), new ArrayList<>()));
        for (Node name : Trees.find(script, node -> node.isName() && mentions.containsKey(node.getString()))) {
            Node parent = name.getParent();
            if (parent.isParamList()
                    || parent.isCatch()
                    || NodeUtil.isNameDeclaration(parent) && parent.getParent() != script) {
                throw new IllegalArgumentException("A local hides the global " + name.getString() + ". Mend Globals.");
            }
            mentions.get(name.getString()).add(name);
        }
        return mentions;
    }

    /** Takes a variable out of its list. */
    static Node take(Node name) {
        Node list = name.getParent();
        name.detach();
        if (!list.hasChildren()) {
            list.detach();
        }
        return name;
    }

    /** The most used get the single letters. The rest are named in order, so that neighbours share a letter. */
    static void rename(Node script) {
        Map<String, List<Node>> mentions = mentions(script);
        Set<String> taken = new HashSet<>();
        Trees.find(script, Node::isName).forEach(name -> taken.add(name.getString()));
        taken.removeAll(mentions.keySet());
        Iterator<String> names = IntStream.iterate(0, number -> number + 1)
                .mapToObj(Globals::spell)
                .filter(name -> !taken.contains(name) && !TokenStream.isKeyword(name))
                .iterator();
        List<List<Node>> order = new ArrayList<>(mentions.values().stream()
                .sorted(Comparator.comparingInt(uses -> -uses.size()))
                .limit(LETTERS.chars()
                        .filter(letter -> !taken.contains(Character.toString(letter)))
                        .count())
                .toList());
        Set<List<Node>> frequent = new HashSet<>(order);
        mentions.values().stream().filter(uses -> !frequent.contains(uses)).forEach(order::add);
        for (List<Node> uses : order) {
            String name = names.next();
            uses.forEach(use -> use.setString(name));
        }
    }

    private static String spell(int number) {
        int base = LETTERS.length();
        return LETTERS.charAt(number % base) + (number < base ? "" : spell(number / base - 1));
    }
}
