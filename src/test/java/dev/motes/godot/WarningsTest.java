package dev.motes.godot;

import static dev.motes.godot.Scenes.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    @ParameterizedTest
    @CsvSource({"emission_shape, 9", "from_a_later_godot, 1"})
    void aMaterialsFeatureThatIsLeftOutIsNamed(String key, String value) {
        assertThat(warned(gpu(key + " = " + value))).containsExactly(".:" + key);
    }

    @ParameterizedTest
    @CsvSource({"clip_children, 1", "y_sort_enabled, true"})
    void aNodesFeatureThatIsLeftOutIsNamed(String key, String value) {
        assertThat(warned(gpu() + key + " = " + value)).containsExactly(".:" + key);
    }

    @Test
    void whatChangesNothingIsNotWarnedOf() {
        assertThat(warned(gpu(
                                "turbulence_noise_scale = 2.0",
                                "collision_mode = 0",
                                "resource_local_to_scene = true",
                                "particle_flag_rotate_y = true")
                        + "trail_lifetime = 2.0\nscript = null\nmetadata/_edit_lock_ = true"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "ShaderMaterial, material",
        "ShaderMaterial, process_material",
        "ViewportTexture, texture",
        "NoiseTexture2D, texture",
        "ImageTexture, texture"
    })
    void aResourceThatIsLeftOutIsNamed(String type, String key) {
        assertThat(load(sub(type, "x") + gpu() + key + " = SubResource(\"x\")").warnings())
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.property()).isEqualTo(key);
                    assertThat(warning.message()).contains(type, "Use ");
                });
    }

    @Test
    void aGpuNodeWithoutAMaterialPlaysTheDefault() {
        assertThat(load(root("GPUParticles2D")).withWarnings(List.of()).toJson())
                .isEqualTo(load(gpu()).toJson());
        assertThat(warned(root("GPUParticles2D"))).containsExactly(".:process_material");
    }

    @Test
    void layoutAndLightAreWarnedOf() {
        assertThat(warned(root("CanvasLayer", "layer = 2")
                        + child(".", "C", "Control", "anchor_left = 0.5")
                        + child("C", "A", "CPUParticles2D")
                        + child(".", "Night", "CanvasModulate")))
                .containsExactly(".:transform", "C:anchor_left", "Night:type");
    }
}
