package dev.motes.godot.internal;

import dev.motes.effect.NodeType;
import dev.motes.effect.Property;
import dev.motes.effect.Props;
import dev.motes.effect.internal.Names;
import java.util.Map;

/** Finds the tracks of an AnimationPlayer that act on the effect's nodes. */
final class Animations {
    private Animations() {}

    static void warnOfTracks(GodotNode player) {
        Setting rootPath = player.get("root_node");
        GodotNode root = player.find(rootPath == null ? ".." : rootPath.text());
        if (root != null) {
            visit(player, root);
        }
    }

    /** A player holds libraries (in Godot 3, animations), a library animations, and an animation tracks. */
    private static void visit(GodotObject holder, GodotNode root) {
        for (Setting setting : holder.settings()) {
            String key = setting.key;
            if (key.startsWith("tracks/") && key.endsWith("/path")) {
                track(setting.text(), root);
            } else if (key.equals("libraries") || (key.equals("_data") && holder.type.equals("AnimationLibrary"))) {
                for (Map.Entry<?, ?> named : setting.dictionary().entrySet()) {
                    // RESET only restores the saved values, in the editor.
                    if (!"RESET".equals(named.getKey()) && named.getValue() != null) {
                        open(setting.part(named.getValue()), root);
                    }
                }
            } else if (key.startsWith("libraries/") || (key.startsWith("anims/") && !key.equals("anims/RESET"))) {
                open(setting, root);
            }
        }
    }

    private static void open(Setting reference, GodotNode root) {
        Resource resource = Resource.of(reference);
        if (resource != null) {
            visit(resource, root);
        }
    }

    private static void track(String path, GodotNode root) {
        int colon = path.indexOf(':');
        GodotNode target = colon < 0 ? null : root.find(path.substring(0, colon));
        if (target != null && target.kept) {
            String key = path.substring(colon + 1);
            // A track may change one part of a property, as in position:x.
            Property<?> property = Props.named(Names.camelCase(key.substring(0, (key + ":").indexOf(':'))));
            if (target.isEmitter() || (property != null && property.appliesTo(NodeType.GROUP))) {
                target.warn(key, "An AnimationPlayer changes this, and animations do not play. Set it from the page.");
            }
        }
    }
}
