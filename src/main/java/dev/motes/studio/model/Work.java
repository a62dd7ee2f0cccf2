package dev.motes.studio.model;

import dev.motes.effect.Animation;
import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Rect;
import dev.motes.effect.Sprite;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An effect with all that it needs.
 *
 * @param files the sprites that it names, as data URLs by those names
 * @param view the part of the world that shows it best; empty where that is not known
 */
public record Work(String name, Effect effect, Map<String, String> files, Rect view) {
    public Work with(Effect changed) {
        return new Work(name, changed, files, view);
    }

    public Work withName(String newName) {
        return new Work(newName, effect, files, view);
    }

    /** The name for a new sprite file: its own, unless other content has that, here or among those taken. */
    public String freeName(String wanted, String content, Map<String, String> taken) {
        String free = wanted;
        for (int n = 2;
                isTaken(free, content) || !taken.getOrDefault(free, content).equals(content);
                n++) {
            free = n + "-" + wanted;
        }
        return free;
    }

    public Work withFile(String url, String content) {
        Map<String, String> more = new LinkedHashMap<>(files);
        more.put(url, content);
        return new Work(name, effect, more, view);
    }

    /** An animation may name any sprite, so a work with one keeps them all. */
    public Work withoutUnusedFiles() {
        Map<String, String> used = new LinkedHashMap<>();
        for (EffectNode node : effect.nodes().values()) {
            if (node.get(Props.TEXTURE).source() instanceof Sprite.File file && files.containsKey(file.url())) {
                used.put(file.url(), files.getOrDefault(file.url(), ""));
            }
        }
        return effect.animations().isEmpty() ? new Work(name, effect, used, view) : this;
    }

    /** The effect with its sprites inside, so that its JSON plays anywhere. */
    public Effect selfContained() {
        List<Animation> animations = new ArrayList<>();
        for (Animation animation : effect.animations()) {
            animations.add(Tracks.map(animation, track -> Tracks.withValues(track, this::inlined)));
        }
        return effect.withRoot(Nodes.mapAll(effect.root(), ".", (path, node) -> inlined(node)))
                .withAnimations(animations);
    }

    /** The names of the sprite files that its nodes use and that it does not have. */
    public List<String> missingFiles() {
        List<String> missing = new ArrayList<>();
        for (EffectNode node : effect.nodes().values()) {
            if (node.get(Props.TEXTURE).source() instanceof Sprite.File file
                    && !file.url().startsWith("data:")
                    && !files.containsKey(file.url())
                    && !missing.contains(file.url())) {
                missing.add(file.url());
            }
        }
        return missing;
    }

    /** A name that any file system takes. */
    public String fileName() {
        StringBuilder safe = new StringBuilder();
        for (char c : name.trim().toCharArray()) {
            safe.append(c <= ' ' || "/\\:*?\"<>|.%#".indexOf(c) >= 0 ? '-' : c);
        }
        return safe.length() == 0 ? "effect" : safe.toString();
    }

    private boolean isTaken(String url, String content) {
        return !files.getOrDefault(url, content).equals(content)
                || missingFiles().contains(url);
    }

    private EffectNode inlined(EffectNode node) {
        Sprite sprite = node.get(Props.TEXTURE);
        if (sprite.source() instanceof Sprite.File file && files.containsKey(file.url())) {
            String url = files.getOrDefault(file.url(), "");
            return node.with(
                    Props.TEXTURE,
                    new Sprite(new Sprite.File(url, file.scale(), file.bleed(), file.premultiply()), sprite.region()));
        }
        return node;
    }

    /** A key's value, which may be a sprite's URL or an object with one. */
    private Object inlined(Object value) {
        if (value instanceof Map<?, ?> sprite && sprite.get("url") instanceof String url) {
            Map<Object, Object> copy = new LinkedHashMap<>(sprite);
            copy.put("url", inlined(url));
            return copy;
        }
        return value instanceof String url ? files.getOrDefault(url, url) : value;
    }
}
