package dev.motes.build;

import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts alike functions side by side, where gzip finds their repeats and refers to them most cheaply. The numbers
 * here gave the smallest pair of modules in a search; any change of the code moves the sizes by some hundred bytes.
 */
final class Ordering {
    /** How many successive nodes make a phrase. */
    private static final int PHRASE = 4;

    /** How much of a function's pull is left after each that follows it. Gzip's window holds some 200 of them. */
    private static final double FADING = 0.985;

    private Ordering() {}

    /** Making a function has no effects and needs nothing, so those that are never replaced can all come first. */
    static void gatherFunctions(Node script) {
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
    private static List<Node> chain(List<Node> functions) {
        List<Set<String>> phrases = functions.stream().map(Ordering::phrases).toList();
        Map<String, List<Integer>> holders = new HashMap<>();
        for (int i = 0; i < phrases.size(); i++) {
            for (String phrase : phrases.get(i)) {
                holders.computeIfAbsent(phrase, key -> new ArrayList<>()).add(i);
            }
        }
        List<Node> chain = new ArrayList<>();
        double[] pull = new double[functions.size()];
        double[] sizes =
                phrases.stream().mapToDouble(all -> Math.pow(all.size(), 0.8)).toArray();
        boolean[] placed = new boolean[pull.length];
        while (chain.size() < pull.length) {
            int best = -1;
            for (int i = 0; i < pull.length; i++) {
                pull[i] *= FADING;
                if (!placed[i] && (best < 0 || pull[i] > pull[best])) {
                    best = i;
                }
            }
            placed[best] = true;
            chain.add(functions.get(best));
            for (String phrase : phrases.get(best)) {
                List<Integer> sharing = holders.get(phrase);
                double rarity = Math.pow(sharing.size(), -1.5);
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
