package dev.motes.godot;

import static dev.motes.godot.Scenes.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.effect.ColliderShape;
import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.SubEmitterMode;
import dev.motes.effect.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trails, sub-emitters, turbulence and collision. */
class InteractionsTest {
    private static final String MATERIAL = "process_material = SubResource(\"m\")";
    private static final String OCCLUDER = "occluder = SubResource(\"o\")";
    private static final String OCCLUDERS =
            sub("OccluderPolygon2D", "o", "closed = false", "polygon = PackedVector2Array(0, 0, 5, 6)")
                    + child(".", "Walls", "Node2D")
                    + child("Walls", "Wall", "LightOccluder2D", OCCLUDER, "position = Vector2(1, 2)")
                    + child(".", "ShadowOnly", "LightOccluder2D", OCCLUDER, "sdf_collision = false")
                    + child(".", "Empty", "LightOccluder2D");

    @ParameterizedTest
    @CsvSource({"'', 32", "trail_sections = 2, 8", "trail_section_subdivisions = 1, 8", "trail_sections = 100, 32"})
    void aTrailHasSectionsTimesSubdivisions(String line, int sections) {
        assertThat(node(gpu() + "trail_enabled = true\n" + line).get(Props.TRAIL_SECTIONS))
                .isEqualTo(sections);
    }

    @ParameterizedTest
    @CsvSource({"../B, ../B", "%B, ../B", "C, C", ".., ..", "../Art, ''", "., ''", "../../Outside, ''"})
    void aSubEmitterIsAnotherEmitterOfTheScene(String written, String path) {
        Effect effect = load(gpu("sub_emitter_mode = 2")
                + child(".", "A", "GPUParticles2D", MATERIAL, "sub_emitter = NodePath(\"" + written + "\")")
                + child("A", "C", "GPUParticles2D", MATERIAL)
                + child(".", "B", "GPUParticles2D", MATERIAL, "unique_name_in_owner = true")
                + child(".", "Art", "Sprite2D"));
        assertThat(effect.node("A").get(Props.SUB_EMITTER)).isEqualTo(path);
        assertThat(effect.node("A").get(Props.SUB_EMITTER_MODE)).isEqualTo(SubEmitterMode.AT_END);
        assertThat(effect.warnings()).hasSize(path.isEmpty() ? 1 : 0);
    }

    @Test
    void turbulenceHasItsCurveUnderAnotherName() {
        String scene = sub("Curve", "c", "_data = [Vector2(0, 0.5), 0.0, 0.0, 0, 0]")
                + sub("CurveTexture", "t", "curve = SubResource(\"c\")")
                + gpu("turbulence_influence_max = 0.3", "turbulence_influence_over_life = SubResource(\"t\")");
        assertThat(node(scene).get(Props.TURBULENCE_INFLUENCE))
                .extracting(
                        range -> range.min(),
                        range -> range.max(),
                        range -> range.curve().at(0))
                .containsExactly(0.1, 0.3, 0.5);
        assertThat(warned(scene)).isEmpty();
    }

    @Test
    void occludersAreKeptOnlyWhereSomethingCollides() {
        assertThat(load(gpu() + OCCLUDERS).nodes()).containsOnlyKeys(".");
        Effect effect = load(gpu("collision_mode = 1") + "collision_base_size = 3.0\n" + OCCLUDERS);
        assertThat(effect.nodes()).containsOnlyKeys(".", "Walls", "Walls/Wall");
        assertThat(effect.root().get(Props.COLLISION_BASE_SIZE)).isEqualTo(3);
        EffectNode wall = effect.node("Walls/Wall");
        assertThat(wall.get(Props.SHAPE)).isEqualTo(ColliderShape.POLYGON);
        assertThat(wall.get(Props.POLYGON)).containsExactly(Vector.of(0, 0), Vector.of(5, 6));
        assertThat(wall.get(Props.CLOSED)).isFalse();
        assertThat(wall.get(Props.POSITION)).isEqualTo(Vector.of(1, 2));
    }
}
