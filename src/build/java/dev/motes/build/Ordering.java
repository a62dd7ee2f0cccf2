package dev.motes.build;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Puts alike functions side by side, where gzip finds their repeats and refers to them most cheaply. */
final class Ordering {
    /** How many successive nodes make a phrase. */
    private static final int PHRASE = 4;

    /** How much of a function's pull is left after each that follows it. Gzip's window holds some 200 of them. */
    private final double fading;

    /** The powers by which a long function, and a common phrase, count for less. */
    private final double length;

    private final double commonness;

    private Ordering(double fading, double length, double commonness) {
        this.fading = fading;
        this.length = length;
        this.commonness = commonness;
    }

    /** Which numbers do best changes with every edit, by a kilobyte or two, so several are tried on copies. */
    static void gatherFunctions(Node script, ToIntFunction<Node> gzippedSize) {
        SortedMap<Integer, Ordering> bySize = new TreeMap<>();
        for (double fading : new double[] {0.96, 0.985, 0.995}) {
            for (double length : new double[] {0.6, 0.8}) {
                for (double commonness : new double[] {0.8, 1.1, 1.5}) {
                    Ordering ordering = new Ordering(fading, length, commonness);
                    Node copy = script.cloneTree();
                    ordering.gather(copy);
                    bySize.put(gzippedSize.applyAsInt(copy), ordering);
                }
            }
        }
        bySize.get(bySize.firstKey()).gather(script);
    }

    /** Making a function has no effects and needs nothing, so those that are never replaced can all come first. */
    private void gather(Node script) {
        List<Node> functions = new ArrayList<>();
        Map<String, List<Node>> mentions = Globals.mentions(script);
        for (Node name : Globals.variables(script)) {
            if (name.hasChildren()
                    && name.getFirstChild().isFunction()
                    && mentions.get(name.getString()).stream().noneMatch(Trees::isAssigned)) {
                functions.add(name);
            }
        }
        if (!functions.isEmpty()) {
            Node list = new Node(Token.VAR).srcref(functions.get(0));
            chain(functions).forEach(name -> list.addChildToBack(Globals.take(name)));
            script.addChildToFront(list);
        }
    }

    /** Always goes on to the function that shares most rare phrases with the latest ones, for its size. */
    private List<Node> chain(List<Node> functions) {
        List<Set<String>> phrases = functions.stream().map(Ordering::phrases).toList();
        Map<String, List<Integer>> holders = new HashMap<>();
        for (int i = 0; i < phrases.size(); i++) {
            for (String phrase : phrases.get(i)) {
                holders.computeIfAbsent(phrase, key -> new ArrayList<>()).add(i);
            }
        }
        List<Node> chain = new ArrayList<>();
        double[] pull = new double[functions.size()];
        double[] sizes = phrases.stream()
                .mapToDouble(all -> Math.pow(all.size(), length))
                .toArray();
        boolean[] placed = new boolean[pull.length];
        while (chain.size() < pull.length) {
            int best = -1;
            for (int i = 0; i < pull.length; i++) {
                pull[i] *= fading;
                if (!placed[i] && (best < 0 || pull[i] > pull[best])) {
                    best = i;
                }
            }
            placed[best] = true;
            chain.add(functions.get(best));
            for (String phrase : phrases.get(best)) {
                List<Integer> sharing = holders.get(phrase);
                double rarity = Math.pow(sharing.size(), -commonness);
                sharing.forEach(i -> pull[i] += rarity / sizes[i]);
            }
        }
        return chain;
    }

    private static Set<String> phrases(Node function) {
        List<String> words = new ArrayList<>();
        Set<String> phrases = new LinkedHashSet<>();
        for (Node node : Trees.find(function, any -> true)) {
            boolean hasText = node.isName() || node.isGetProp() || node.isStringLit();
            String word = hasText
                    ? node.getString()
                    : node.isNumber() ? "" + node.getDouble() : node.getToken().name();
            words.add(word);
            phrases.add(word);
            phrases.add(String.join(" ", words.subList(Math.max(0, words.size() - PHRASE), words.size())));
        }
        return phrases;
    }
}
