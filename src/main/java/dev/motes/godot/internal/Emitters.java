package dev.motes.godot.internal;

import dev.motes.effect.Curve;
import dev.motes.effect.DrawOrder;
import dev.motes.effect.EffectNode;
import dev.motes.effect.NodeType;
import dev.motes.effect.Property;
import dev.motes.effect.Props;
import dev.motes.effect.Range;
import dev.motes.effect.Rect;
import dev.motes.effect.Rules;
import dev.motes.effect.Sprite;
import dev.motes.effect.Vector;

/** Reads GPUParticles2D and CPUParticles2D: where each keeps a property, and how their defaults differ from Motes'. */
final class Emitters {
    /** Both kinds of node have these themselves. */
    private static final String ON_NODE = "emitting amount lifetime one_shot preprocess speed_scale explosiveness"
            + " randomness fixed_fps fract_delta local_coords texture self_modulate draw_order";

    private static final String ON_GPU_NODE = "amount_ratio interpolate interp_to_end visibility_rect";

    private static final String ON_CANVAS_MATERIAL =
            "particles_anim_h_frames particles_anim_v_frames particles_anim_loop";

    /** Not Godot's, or read by rules of their own. All that no list names is on the process material, or the CPU node. */
    private static final String APART =
            "seed rules spread_along_path blend_mode emission_points emission_normals emission_colors";

    private static final String CPU_LACKS = "emission_ring_height emission_ring_axis emission_ring_cone_angle"
            + " emission_shape_offset emission_shape_scale flatness inherit_velocity_ratio particle_flag_damping_as_friction"
            + " radial_velocity velocity_pivot directional_velocity velocity_limit_curve particle_flag_disable_z"
            + " scale_over_velocity alpha_curve emission_curve";

    private Emitters() {}

    static EffectNode read(GodotNode source) {
        boolean cpu = source.type.startsWith("CPU");
        EffectNode node =
                Groups.read(source).with(Props.SPREAD_ALONG_PATH, false).with(Props.TEXTURE, Sprite.NONE);
        node = cpu ? cpuDefaults(node) : gpuDefaults(node);
        GodotObject process = cpu ? source : processMaterial(source);
        GodotObject canvas = canvasMaterial(source);
        for (Property<?> property : Props.all()) {
            String key = property.godotName();
            GodotObject owner = process;
            if (Paths.among(key, ON_CANVAS_MATERIAL)) {
                owner = canvas.flag("particles_animation") ? canvas : null;
            } else if (property.appliesTo(NodeType.GROUP)
                    || Paths.among(key, APART)
                    || (cpu && (Paths.among(key, ON_GPU_NODE) || Paths.among(key, CPU_LACKS)))) {
                owner = null;
            } else if (Paths.among(key, ON_NODE) || Paths.among(key, ON_GPU_NODE)) {
                owner = source;
            }
            if (owner != null) {
                key = cpu && property == Props.EMISSION_BOX_EXTENTS ? "emission_rect_extents" : key;
                key = !cpu && property == Props.SCALE_AMOUNT ? "scale" : key;
                node = Properties.copy(node, property, owner, key);
            }
        }
        node = Masks.read(Properties.copy(node, Props.BLEND_MODE, canvas, "blend_mode"), process, cpu);
        if (source.flag("use_fixed_seed")) {
            node = Properties.copy(node.with(Props.SEED, 0.0), Props.SEED, source, "seed");
        }
        node = cpu ? cpuHabits(node, source) : gpuHabits(node);
        Omissions.inEmitter(source, process, canvas, node);
        return node;
    }

    private static EffectNode gpuDefaults(EffectNode node) {
        return node.with(Props.RULES, Rules.GODOT4_GPU)
                .with(Props.FIXED_FPS, 30)
                .with(Props.VISIBILITY_RECT, new Rect(-100, -100, 200, 200))
                .with(Props.EMISSION_BOX_EXTENTS, new Vector(1, 1, 1))
                .with(Props.GRAVITY, Vector.of(0, -9.8))
                .with(Props.DISABLE_Z, false);
    }

    private static EffectNode cpuDefaults(EffectNode node) {
        return node.with(Props.RULES, Rules.GODOT4_CPU)
                .with(Props.INTERPOLATE, false)
                .with(Props.DRAW_ORDER, DrawOrder.INDEX)
                .with(Props.EMISSION_RING_INNER_RADIUS, 0.8)
                .with(Props.EMISSION_RING_HEIGHT, 0.0)
                .with(Props.GRAVITY, Vector.of(0, 980));
    }

    /** A 2D node takes a material that still has its 3D gravity for a new one, and makes it flat. */
    private static EffectNode gpuHabits(EffectNode node) {
        Vector gravity = node.get(Props.GRAVITY);
        boolean fresh = !node.get(Props.DISABLE_Z)
                && gravity.x() == 0
                && gravity.z() == 0
                && Math.abs(gravity.y() + 9.8) < 5e-7;
        return fresh ? node.with(Props.DISABLE_Z, true).with(Props.GRAVITY, Vector.of(0, 98)) : node;
    }

    private static EffectNode cpuHabits(EffectNode node, GodotNode source) {
        EffectNode result =
                node.get(Props.HUE_VARIATION).curve().isNone() ? node.with(Props.HUE_VARIATION, Range.of(0)) : node;
        if (source.flag("split_scale")) {
            result = result.with(
                    Props.SCALE_AMOUNT,
                    node.get(Props.SCALE_AMOUNT).over(axis(source, "scale_curve_x"), axis(source, "scale_curve_y")));
        }
        return result;
    }

    private static Curve axis(GodotNode source, String key) {
        Curve curve = Curves.read(source.resource(key), key, "x");
        return curve.isNone() ? Curve.linear(1) : curve;
    }

    private static GodotObject processMaterial(GodotNode source) {
        String key = "process_material";
        if (source.get(key) == null) {
            source.warn(key, "There is no process material, so the default one plays. Add a ParticleProcessMaterial.");
        }
        return material(source, key, "ParticleProcessMaterial", "ParticlesMaterial");
    }

    private static GodotObject canvasMaterial(GodotNode source) {
        GodotNode owner = source;
        while (owner.flag("use_parent_material") && owner.parent != null) {
            owner = owner.parent;
        }
        return material(owner, "material", "CanvasItemMaterial", "CanvasItemMaterial");
    }

    /** The material under {@code key} if it is of the type, or else one with every default. */
    private static GodotObject material(GodotNode owner, String key, String type, String oldType) {
        Resource material = owner.resource(key);
        if (material != null) {
            if (material.type.equals(type) || material.type.equals(oldType)) {
                return material;
            }
            material.refuse("a " + type);
        }
        return new Resource(owner, key);
    }
}
