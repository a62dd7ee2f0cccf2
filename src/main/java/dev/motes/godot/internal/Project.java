package dev.motes.godot.internal;

import dev.motes.effect.EffectException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files of one import. Each is parsed once, when it is first used. */
public final class Project {
    private static final String CONFIG = "godot import";

    final String scenePath;
    private final byte[] scene;
    private final Map<String, byte @Nullable []> supplied = new HashMap<>();
    private final Map<String, ResourceFile> parsed = new HashMap<>();
    private final Map<String, String> wanted = new LinkedHashMap<>();
    private @Nullable ResourceFile parsedScene;

    public Project(String scenePath, byte[] scene) {
        this.scenePath = scenePath;
        this.scene = scene;
        if (scenePath.startsWith(Paths.ROOT)) {
            supplied.put(scenePath, scene);
        }
    }

    public void supply(String path, byte @Nullable [] bytes) {
        supplied.put(path, bytes);
        parsed.remove(path);
    }

    /** The paths that were looked for, and are not supplied yet. */
    public List<String> wanted() {
        List<String> paths = new ArrayList<>();
        for (String path : wanted.values()) {
            if (!supplied.containsKey(path)) {
                paths.add(path);
            }
        }
        return paths;
    }

    void wantNothing() {
        wanted.clear();
    }

    ResourceFile scene() {
        if (parsedScene == null) {
            String problem = problem(scene);
            if (problem != null) {
                throw new EffectException(scenePath + " " + problem);
            }
            parsedScene = new ResourceFile(scenePath, scenePath.startsWith(Paths.ROOT) ? scenePath : "", scene, false);
        }
        return parsedScene;
    }

    /** Why a file cannot be used, as the rest of a sentence about it; null if it can. A text file is asked for. */
    @Nullable
    String problem(String path) {
        if (!Paths.isInProject(path)) {
            return "is outside the project. Give it a res:// path.";
        }
        if (!Paths.hasExtension(path, "tscn tres escn " + CONFIG)) {
            return "is no text file. In Godot, save it as .tscn or .tres.";
        }
        wanted.put(path, path);
        byte[] bytes = supplied.get(path);
        return bytes == null ? "is missing. Supply it, or set the root that res:// means." : problem(bytes);
    }

    /** A file that has no {@link #problem}. */
    ResourceFile open(String path) {
        ResourceFile file = parsed.get(path);
        if (file == null) {
            byte[] bytes = supplied.get(path);
            file = new ResourceFile(path, path, bytes == null ? new byte[0] : bytes, Paths.hasExtension(path, CONFIG));
            parsed.put(path, file);
        }
        return file;
    }

    /** Knows what people and servers give in a text file's place. */
    private static @Nullable String problem(byte[] bytes) {
        StringBuilder printable = new StringBuilder();
        for (int i = 0; i < Math.min(bytes.length, 64); i++) {
            if (bytes[i] > ' ') {
                printable.append((char) bytes[i]);
            }
        }
        String start = printable.toString();
        if (start.startsWith("RSRC") || start.startsWith("RSCC")) {
            return "is in Godot's binary form. In Godot, save it as .tscn or .tres.";
        }
        if (start.startsWith("versionhttps://git-lfs")) {
            return "is a Git LFS pointer. Run `git lfs pull`.";
        }
        return start.startsWith("<") && !start.startsWith("<<")
                ? "is a web page. Use the address of the raw file."
                : null;
    }
}
