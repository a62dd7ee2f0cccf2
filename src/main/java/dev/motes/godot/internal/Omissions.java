package dev.motes.godot.internal;

import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Warning;
import dev.motes.effect.internal.Names;

/** Warns of what changes the look in Godot, and is not carried over. */
final class Omissions {
    private static final String TURN_OFF =
            "This is not carried over. Turn it off in Godot to see there what plays here.";
    private static final String PLACE = "Layout is not carried over. Set the node's position from the page.";

    private Omissions() {}

    /** For an emitter, or the ancestor of one. */
    static void inNode(GodotNode node) {
        flags(node, "clip_children/clip_contents/clip_content/y_sort_enabled", TURN_OFF);
        flags(node, "anchor_left/anchor_top", PLACE);
        if (node.parent != null && node.parent.type.endsWith("Container") && node.number("layout_mode", 0) == 2) {
            node.warn("layout_mode", PLACE);
        }
        if (Paths.among(node.type, "CanvasLayer ParallaxBackground")
                && (node.get("transform") != null || node.get("layer") != null)) {
            node.warn(
                    "transform",
                    "A layer's place and order are not carried over. Set position and zIndex from the page.");
        }
        if (node.type.endsWith("Viewport") || node.type.equals("CanvasGroup")) {
            node.warn(
                    "type",
                    "The particles are drawn directly, not through the " + node.type
                            + ". Move them out of it to compare.");
        }
    }

    static void inEmitter(GodotNode node, GodotObject process, GodotObject canvas, EffectNode result) {
        if (canvas.number("light_mode", 0) == 2) {
            canvas.warn("light_mode", TURN_OFF);
        }
        if (node.get("script") != null) {
            node.warn("script", "Scripts do not run. Do from the page what this one does to the particles.");
        }
        if (!result.get(Props.DISABLE_Z)) {
            flags(process, "particle_flag_rotate_y", TURN_OFF);
            if (!result.get(Props.ORBIT_VELOCITY).isZero() && process.resource("orbit_velocity_curve") != null) {
                process.warn(
                        "orbit_velocity_curve", "A 3D orbit is not carried over. Turn particle_flag_disable_z on.");
            }
        }
        if (process instanceof Resource) {
            for (Setting setting : process.settings()) {
                if (!isKnown(setting.key)) {
                    process.warn(
                            setting.key,
                            "Motes does not know this property. Reset it in Godot to see there what plays here.");
                }
            }
        }
    }

    /** For any node of the scene. Each kind is named once. */
    static void besideParticles(GodotNode node) {
        if (node.type.endsWith("Light2D") || Paths.among(node.type, "CanvasModulate WorldEnvironment")) {
            node.conversion.warn(
                    node.type,
                    new Warning(
                            node.path(),
                            "type",
                            "The " + node.type + " does not act on the particles. Tint them with modulate instead."));
        }
    }

    /** Whether a process material's property is read, or has no effect in 2D. */
    private static boolean isKnown(String key) {
        int last = key.lastIndexOf('_');
        boolean ofRange = last > 0 && Paths.among(key.substring(last + 1), "min max curve random");
        for (String prefix : Paths.parts(
                "resource_/metadata/__meta/script/render_/next_pass/flag_/anim_loop/turbulence_influence/particle_flag_rotate_y/emission_point_/emission_normal_/emission_color_")) {
            if (key.startsWith(prefix)) {
                return true;
            }
        }
        return Props.named(Names.camelCase(key)) != null
                || (ofRange && Props.named(Names.camelCase(key.substring(0, last))) != null);
    }

    private static void flags(GodotObject object, String keys, String message) {
        for (String key : Paths.parts(keys)) {
            if (object.flag(key)) {
                object.warn(key, message);
            }
        }
    }
}
