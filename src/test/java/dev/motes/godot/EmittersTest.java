package dev.motes.godot;

import static dev.motes.godot.Scenes.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.effect.BlendMode;
import dev.motes.effect.DrawOrder;
import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Range;
import dev.motes.effect.Rect;
import dev.motes.effect.Rules;
import dev.motes.effect.Shape;
import dev.motes.effect.Sprite;
import dev.motes.effect.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmittersTest {
    @Test
    void aGpuNodeHasGodotsDefaults() {
        EffectNode expected = EffectNode.emitter("Root")
                .with(Props.RULES, Rules.GODOT4_GPU)
                .with(Props.SPREAD_ALONG_PATH, false)
                .with(Props.TEXTURE, Sprite.NONE)
                .with(Props.FIXED_FPS, 30)
                .with(Props.VISIBILITY_RECT, new Rect(-100, -100, 200, 200))
                .with(Props.EMISSION_BOX_EXTENTS, new Vector(1, 1, 1));
        assertThat(load(gpu()).toJson()).isEqualTo(Effect.of(expected).toJson());
    }

    @Test
    void aCpuNodeHasGodotsDefaults() {
        EffectNode expected = EffectNode.emitter("Root")
                .with(Props.RULES, Rules.GODOT4_CPU)
                .with(Props.SPREAD_ALONG_PATH, false)
                .with(Props.TEXTURE, Sprite.NONE)
                .with(Props.INTERPOLATE, false)
                .with(Props.DRAW_ORDER, DrawOrder.INDEX)
                .with(Props.GRAVITY, Vector.of(0, 980))
                .with(Props.EMISSION_RING_INNER_RADIUS, 0.8)
                .with(Props.EMISSION_RING_HEIGHT, 0.0);
        assertThat(load(cpu()).toJson()).isEqualTo(Effect.of(expected).toJson());
    }

    @Test
    void readsEachPropertyWhereItsNodeKeepsIt() {
        EffectNode gpu = node(gpu("scale_min = 2.0", "scale_max = 3", "lifetime_randomness = 0.5", "emission_shape = 6")
                + "scale = Vector2(4, 5)\namount = 20\namount_ratio = 0.25\nspread = 1.0");
        assertThat(gpu.get(Props.SCALE_AMOUNT)).isEqualTo(Range.of(2, 3));
        assertThat(gpu.get(Props.SCALE)).isEqualTo(Vector.of(4, 5));
        assertThat(gpu.get(Props.LIFETIME_RANDOMNESS)).isEqualTo(0.5);
        assertThat(gpu.get(Props.EMISSION_SHAPE)).isEqualTo(Shape.RING);
        assertThat(gpu.get(Props.AMOUNT)).isEqualTo(20);
        assertThat(gpu.get(Props.AMOUNT_RATIO)).isEqualTo(0.25);
        assertThat(gpu.get(Props.SPREAD)).isEqualTo(45);

        EffectNode cpu = node(
                cpu("emission_rect_extents = Vector2(3, 4)", "scale_amount_max = 2.0", "flatness = \"a script's\""));
        assertThat(cpu.get(Props.EMISSION_BOX_EXTENTS)).isEqualTo(Vector.of(3, 4));
        assertThat(cpu.get(Props.SCALE_AMOUNT)).isEqualTo(Range.of(1, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "angle_min = 5, '', 5, 5", "angle_max = -5, '', -5, -5", "angle_min = 5, angle_max = 2, 2, 2",
        "angle_max = 2, angle_min = 5, 5, 5", "angle_max = -2, angle_min = -5, -5, -2",
                "angle_min = 2, angle_max = 5, 2, 5"
    })
    void theEndsOfARangeApplyInFileOrder(String first, String second, double min, double max) {
        assertThat(node(gpu(first, second)).get(Props.ANGLE)).isEqualTo(Range.of(min, max));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gravity = Vector3(0, -9.8, 0)  | true  | 98
            gravity = Vector3(0, 50, 0)    | false | 50
            particle_flag_disable_z = true | true  | -9.8
            """)
    void onlyAFreshMaterialIsMadeFlat(String line, boolean flat, double gravity) {
        EffectNode node = node(gpu(line));
        assertThat(node.get(Props.DISABLE_Z)).isEqualTo(flat);
        assertThat(node.get(Props.GRAVITY)).isEqualTo(Vector.of(0, gravity));
    }

    @Test
    void aSeedCountsOnlyWhenFixed() {
        assertThat(node(cpu("seed = 7")).get(Props.SEED)).isEqualTo(-1);
        assertThat(node(cpu("use_fixed_seed = true")).get(Props.SEED)).isZero();
        assertThat(node(cpu("use_fixed_seed = true", "seed = 4294967295")).get(Props.SEED))
                .isEqualTo(4294967295.0);
    }

    @Test
    void aCpuNodeVariesHueOnlyWithACurve() {
        assertThat(node(cpu("hue_variation_max = 0.5")).get(Props.HUE_VARIATION).isZero())
                .isTrue();
        String curved = sub("Curve", "c") + cpu("hue_variation_max = 0.5", "hue_variation_curve = SubResource(\"c\")");
        assertThat(node(curved).get(Props.HUE_VARIATION).max()).isEqualTo(0.5);
    }

    @Test
    void framesCountOnlyWithParticlesAnimation() {
        String material = sub(
                "CanvasItemMaterial",
                "c",
                "blend_mode = 1",
                "particles_anim_h_frames = 4",
                "particles_anim_loop = true");
        String user = cpu("material = SubResource(\"c\")");
        assertThat(node(material + user).get(Props.BLEND_MODE)).isEqualTo(BlendMode.ADD);
        assertThat(node(material + user).get(Props.H_FRAMES)).isEqualTo(1);
        EffectNode animated = node(material + "particles_animation = true\n" + user);
        assertThat(animated.get(Props.H_FRAMES)).isEqualTo(4);
        assertThat(animated.get(Props.ANIM_LOOP)).isTrue();
    }

    @Test
    void aNodeMayUseItsParentsMaterial() {
        Effect effect = load(sub("CanvasItemMaterial", "c", "blend_mode = 2")
                + root("Node2D", "material = SubResource(\"c\")")
                + child(".", "A", "CPUParticles2D", "use_parent_material = true")
                + child(".", "B", "CPUParticles2D"));
        assertThat(effect.node("A").get(Props.BLEND_MODE)).isEqualTo(BlendMode.SUBTRACT);
        assertThat(effect.node("B").get(Props.BLEND_MODE)).isEqualTo(BlendMode.MIX);
    }

    @Test
    void valuesOutOfBoundsAreClampedAndWarnedOfWhereThatShows() {
        String scene = gpu()
                + "amount = 0\nexplosiveness = 1.5\namount_ratio = 2.0\npreprocess = -1.0\ndraw_order = 215832976";
        EffectNode node = node(scene);
        assertThat(node.get(Props.AMOUNT)).isEqualTo(8);
        assertThat(node.get(Props.EXPLOSIVENESS)).isEqualTo(1);
        assertThat(node.get(Props.AMOUNT_RATIO)).isEqualTo(1);
        assertThat(node.get(Props.PREPROCESS)).isZero();
        assertThat(node.get(Props.DRAW_ORDER)).isEqualTo(DrawOrder.INDEX);
        assertThat(warned(scene)).containsExactly(".:amount", ".:explosiveness");
    }
}
