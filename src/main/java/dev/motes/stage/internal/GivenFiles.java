package dev.motes.stage.internal;

import dev.motes.effect.internal.Names;
import org.jspecify.annotations.Nullable;

/** Matches the paths in an effect to files that a user picked or dropped, whose folders may differ or be unknown. */
final class GivenFiles {
    private GivenFiles() {}

    /** The name that shares the most whole parts with the end of the path, at least the file's own name; or null. */
    static @Nullable String bestMatch(String path, Iterable<String> names) {
        String wanted = Names.lowerCase("/" + path);
        String best = null;
        int most = 0;
        for (String name : names) {
            String candidate = Names.lowerCase("/" + name).replace('\\', '/');
            int parts = 0;
            for (int back = 1; back <= Math.min(wanted.length(), candidate.length()); back++) {
                char c = wanted.charAt(wanted.length() - back);
                if (c != candidate.charAt(candidate.length() - back)) {
                    break;
                }
                parts += c == '/' ? 1 : 0;
            }
            if (parts > most || (parts == most && best != null && name.length() < best.length())) {
                most = parts;
                best = name;
            }
        }
        return best;
    }
}
