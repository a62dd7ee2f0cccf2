package dev.motes.effect.internal;

import dev.motes.effect.EffectNode;

/** Godot's relative node paths. */
public final class NodePaths {
    private NodePaths() {}

    /** Where a path such as {@code ../Sparks} leads from a node; it starts with {@code ..} if that is above the root. */
    public static String resolve(String from, String relative) {
        String path = from;
        for (int start = 0; start < relative.length(); ) {
            int slash = relative.indexOf('/', start);
            int end = slash < 0 ? relative.length() : slash;
            String part = relative.substring(start, end);
            if (part.equals("..") && !path.equals(".") && !path.startsWith("..")) {
                path = path.lastIndexOf('/') < 0 ? "." : path.substring(0, path.lastIndexOf('/'));
            } else if (!part.isEmpty() && !part.equals(".")) {
                path = EffectNode.path(path, part);
            }
            start = end + 1;
        }
        return path;
    }
}
