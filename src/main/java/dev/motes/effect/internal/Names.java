package dev.motes.effect.internal;

import dev.motes.effect.EffectException;
import dev.motes.json.JsonWriter;
import dev.motes.json.Words;
import java.util.ArrayList;
import java.util.List;

/** Names as people spell them: in camelCase, in Godot's snake_case, or slightly wrong. */
public final class Names {
    private static final int MOST_LISTED = 20;

    /** What other libraries call a thing, each followed by its name here. */
    private static final String SYNONYMS = "speed initialVelocity size scaleAmount count amount life lifetime"
            + " duration lifetime opacity color alpha color tint color image texture sprite texture blend blendMode"
            + " loop oneShot drag damping x position y position url endpoint";

    private Names() {}

    /** {@code one_shot} and {@code ONE_SHOT} become {@code oneShot}; so it stays. */
    public static String camelCase(String name) {
        boolean shouted = true;
        for (int i = 0; i < name.length(); i++) {
            shouted &= name.charAt(i) < 'a';
        }
        String source = shouted ? lowerCase(name) : name;
        StringBuilder out = new StringBuilder();
        boolean raise = false;
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c != '_') {
                out.append(raise && c >= 'a' && c <= 'z' ? (char) (c - 32) : c);
            }
            raise = c == '_';
        }
        return out.toString();
    }

    /** {@code oneShot} becomes {@code one_shot}. */
    public static String snakeCase(String name) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            out.append(c >= 'A' && c <= 'Z' ? "_" : "").append(c);
        }
        return lowerCase(out.toString());
    }

    /** Lowers the ASCII letters only, which needs no Unicode tables. */
    public static String lowerCase(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] >= 'A' && chars[i] <= 'Z' ? (char) (chars[i] + 32) : chars[i];
        }
        return new String(chars);
    }

    /** The error for a name that is none of {@code known}, with the nearest that is. */
    public static EffectException unknown(String what, String name, List<String> known) {
        String wanted = lowerCase(name.substring(0, Math.min(name.length(), 60)));
        String nearest = "";
        int least = Integer.MAX_VALUE;
        List<String> synonyms = Words.of(SYNONYMS);
        int entry = synonyms.indexOf(wanted);
        String meant = entry % 2 == 0 ? synonyms.get(entry + 1) : "";
        for (String candidate : known) {
            String lowered = lowerCase(candidate);
            int distance = candidate.equals(meant) ? 0 : distance(wanted, lowered);
            // A part of a longer name, such as "velocity", is as good a hint as a slip of two letters.
            distance = (wanted.length() > 3 && lowered.contains(wanted)) || lowered.endsWith("/" + wanted)
                    ? Math.min(distance, 2)
                    : distance;
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        String hint = least > Math.max(2, wanted.length() / 2) || least >= Math.max(wanted.length(), nearest.length())
                ? ""
                : " Did you mean " + JsonWriter.write(nearest) + "?";
        List<String> shown = new ArrayList<>();
        // The paths "." and ".." would pass for full stops.
        known.forEach(choice -> shown.add(choice.endsWith(".") ? JsonWriter.write(choice) : choice));
        String choices = known.isEmpty() ? "none" : String.join(", ", shown);
        return new EffectException("there is no " + what + " " + JsonWriter.excerpt(name) + "." + hint
                + (known.size() <= MOST_LISTED ? " The choices: " + choices + "." : ""));
    }

    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
