package dev.motes.stage.internal;

import dev.motes.browser.Http;
import dev.motes.effect.internal.Assets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.file.Blob;

/** Finds the files that an effect names: among those that the user gave, or else by URL. */
public final class Folder {
    public static final String RES = "res://";

    /** The effect's own URL; empty when it has none. */
    private final String base;

    private final Map<String, Blob> given;

    /** What {@code res://} means; empty until that is known. */
    private String root;

    private final boolean rootWasGiven;

    /** Whether to ask the server for {@code project.godot} and {@code .import} files, which may not be there. */
    private final boolean sidecars;

    /** Where it is set, nothing is fetched, and it is told of each file that is looked for. */
    public @Nullable BiConsumer<String, @Nullable Blob> onlyGiven;

    /** The root is a whole URL that ends in a slash, or empty. */
    public Folder(String base, String root, Map<String, Blob> given, boolean sidecars) {
        this.sidecars = sidecars;
        this.base = base;
        this.given = given;
        rootWasGiven = !root.isEmpty();
        this.root = root;
    }

    /** Where an effect's files are; the page, for an effect that was not loaded from anywhere. */
    static Folder of(Assets assets) {
        return assets.origin instanceof Folder folder ? folder : new Folder("", "", new HashMap<>(), false);
    }

    /** Never rejects. */
    JSPromise<Download> find(String path) {
        String match = GivenFiles.bestMatch(path, given.keySet());
        Blob blob = match == null ? null : given.get(match);
        boolean confined = onlyGiven != null && !path.startsWith("data:");
        if (confined) {
            Objects.requireNonNull(onlyGiven).accept(path, blob);
        }
        if (blob != null) {
            return Download.of(path, blob);
        }
        boolean optional = path.endsWith(".import") || path.equals(RES + "project.godot");
        if (optional && !sidecars) {
            return JSPromise.resolve(Download.failed(path, "it was not asked for."));
        }
        if (confined) {
            return JSPromise.resolve(Download.failed(path, "the file was not supplied."));
        }
        if (!path.startsWith(RES)) {
            return Download.fetch(Http.resolve(path, base));
        }
        if (base.isEmpty() && !rootWasGiven) {
            return JSPromise.resolve(
                    Download.failed(path, "the file was not supplied. Add it to the files, or set root."));
        }
        String inner = Http.escape(path.substring(RES.length()));
        List<String> roots = rootWasGiven
                ? new ArrayList<>()
                : RootGuess.candidates(
                        Http.resolve(".", base),
                        Http.resolve(inner, "http://x/").substring(9));
        if (!root.isEmpty()) {
            roots.remove(root);
            roots.add(0, root);
        }
        // Each miss is an error in the console, so a file that may well not exist gets one try.
        return optional && !roots.isEmpty() ? Download.fetch(roots.get(0) + inner) : tryRoots(inner, roots, 0);
    }

    private JSPromise<Download> tryRoots(String inner, List<String> roots, int index) {
        if (index == roots.size()) {
            // People often put a scene and its sprites into one folder.
            return Download.fetch(Http.resolve("./" + inner.substring(inner.lastIndexOf('/') + 1), base));
        }
        return Download.fetch(roots.get(index) + inner).flatThen(file -> {
            if (file.isRead() || rootWasGiven) {
                root = roots.get(index);
                return JSPromise.resolve(file);
            }
            return tryRoots(inner, roots, index + 1).then(other -> other.isRead() ? other : file);
        });
    }
}
