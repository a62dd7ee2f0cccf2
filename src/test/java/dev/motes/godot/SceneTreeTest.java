package dev.motes.godot;

import static dev.motes.godot.Scenes.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.motes.effect.Color;
import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Filter;
import dev.motes.effect.Limits;
import dev.motes.effect.NodeType;
import dev.motes.effect.Props;
import dev.motes.effect.Range;
import dev.motes.effect.Vector;
import dev.motes.effect.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneTreeTest {
    private static final String TORCH = HEADER
            + root("Node2D", "rotation = 1.0")
            + child(
                    ".",
                    "Fire",
                    "CPUParticles2D",
                    "amount = 5",
                    "lifetime = 2.0",
                    "angle_min = 5.0",
                    "angle_max = 9.0");

    @Test
    void keepsOnlyEmittersAndTheirAncestors() {
        Effect effect = load(root("Node2D")
                + child(".", "Art", "Sprite2D")
                + child(
                        ".",
                        "火 花",
                        "Area2D",
                        "position = Vector2(1, 2)",
                        "z_index = 3",
                        "visible = false",
                        "modulate = Color(1, 0, 0, 1)")
                + child("火 花", "A", "CPUParticles2D")
                + child("火 花/A", "Sound", "AudioStreamPlayer"));
        assertThat(effect.nodes().keySet()).containsExactly(".", "火 花", "火 花/A");
        EffectNode group = effect.node("火 花");
        assertThat(group.type()).isEqualTo(NodeType.GROUP);
        assertThat(group.get(Props.POSITION)).isEqualTo(Vector.of(1, 2));
        assertThat(group.get(Props.Z_INDEX)).isEqualTo(3);
        assertThat(group.get(Props.VISIBLE)).isFalse();
        assertThat(group.get(Props.MODULATE)).isEqualTo(new Color(1, 0, 0, 1));
    }

    @ParameterizedTest
    @CsvSource({"0, INHERIT", "1, NEAREST", "2, LINEAR", "3, NEAREST", "4, LINEAR", "5, NEAREST", "6, LINEAR"})
    void mipmapFiltersBecomePlainOnes(int number, Filter filter) {
        assertThat(node(cpu("texture_filter = " + number)).get(Props.TEXTURE_FILTER))
                .isEqualTo(filter);
    }

    @ParameterizedTest
    @CsvSource({"Node, true", "Node3D, true", "CanvasLayer, true", "TileMapLayer, false", "Button, false"})
    void onlyACanvasItemPassesItsTransformOn(String type, boolean detached) {
        assertThat(node(root(type) + child(".", "A", "CPUParticles2D")).get(Props.DETACHED))
                .isEqualTo(detached);
    }

    @Test
    void aControlTurnsAboutItsPivot() {
        Vector position = node(root(
                                "Control",
                                "offset_left = 10.0",
                                "offset_top = 20.0",
                                "rotation = 1.5707964",
                                "scale = Vector2(2, 3)",
                                "pivot_offset = Vector2(5, 7)")
                        + child(".", "A", "CPUParticles2D"))
                .get(Props.POSITION);
        assertThat(new double[] {position.x(), position.y()}).containsExactly(new double[] {36, 17}, within(1e-4));
    }

    @Test
    void overridesChangeOnlyTheirOwnInstance() {
        Effect effect = load(
                ext("torch.tscn", "1") + root("Node2D") + instance("A", "1") + "rotation = 2.0\n"
                        + "[node name=\"Fire\" parent=\"A\" index=\"0\"]\namount = 50\nangle_max = 3.0\n"
                        + instance("B", "1"),
                Map.of("res://fx/torch.tscn", TORCH));
        assertThat(effect.node("A").get(Props.ROTATION)).isEqualTo(2);
        assertThat(effect.node("A/Fire").get(Props.AMOUNT)).isEqualTo(50);
        assertThat(effect.node("A/Fire").get(Props.LIFETIME)).isEqualTo(2);
        assertThat(effect.node("A/Fire").get(Props.ANGLE)).isEqualTo(Range.of(3));
        assertThat(effect.node("B").get(Props.ROTATION)).isEqualTo(1);
        assertThat(effect.node("B/Fire").get(Props.AMOUNT)).isEqualTo(5);
    }

    @Test
    void anInheritedSceneAddsChildrenAtTheirIndex() {
        Effect effect = load(
                ext("torch.tscn", "1") + "[node name=\"Big\" instance=ExtResource(\"1\")]\n"
                        + "[node name=\"Smoke\" type=\"CPUParticles2D\" parent=\".\" index=\"0\"]\n"
                        + child(".", "Fire", "CPUParticles2D"),
                Map.of("res://fx/torch.tscn", TORCH));
        assertThat(effect.nodes().keySet()).containsExactly(".", "Smoke", "Fire", "Fire@2");
    }

    @Test
    void asksOnlyForWhatTheParticlesUseAndOnlyOnce() {
        SceneImport scene = new SceneImport(
                "dropped file",
                (HEADER
                                + ext("sub/m.tres", "m")
                                + ext("res://tiles.tres", "t")
                                + ext("res://a.gd", "s")
                                + ext("res://ship.glb", "g")
                                + root(
                                        "GPUParticles2D",
                                        "process_material = ExtResource(\"m\")",
                                        "script = ExtResource(\"s\")")
                                + child(".", "Map", "TileMap", "tile_set = ExtResource(\"t\")")
                                + instance("Ship", "g"))
                        .getBytes(UTF_8));
        assertThat(scene.needed()).containsExactly("sub/m.tres");
        scene.supply(
                "sub/m.tres",
                ("[gd_resource type=\"ParticleProcessMaterial\" format=3]\n" + ext("../ramp.tres", "m")
                                + "[resource]\nspread = 7.0\ncolor_ramp = ExtResource(\"m\")")
                        .getBytes(UTF_8));
        assertThat(scene.needed()).containsExactly("ramp.tres");
        scene.supply("ramp.tres", null);
        assertThat(scene.needed()).isEmpty();
        assertThat(scene.effect().root().get(Props.SPREAD)).isEqualTo(7);
        assertThat(scene.effect().warnings()).extracting(Warning::property).containsExactly("color_ramp", "script");
    }

    @Test
    void emittersUnderAMissingSceneKeepTheirPaths() {
        String scene = ext("gone.tscn", "1")
                + root("Node2D")
                + instance("A", "1")
                + instance("B", "1")
                + child("A/Hand", "Sparks", "CPUParticles2D");
        assertThat(load(scene).nodes()).containsKey("A/Hand/Sparks");
        assertThat(warned(scene)).containsExactly("A:instance");
    }

    @Test
    void aCycleNamesItsScenes() {
        String other = HEADER + ext("a.tscn", "1") + root("Node2D") + instance("A", "1");
        assertThatThrownBy(
                        () -> load(ext("b.tscn", "1") + cpu() + instance("B", "1"), Map.of("res://fx/b.tscn", other)))
                .hasMessageContainingAll(
                        "res://fx/b.tscn: line 5", "res://fx/a.tscn > res://fx/b.tscn > res://fx/a.tscn");
    }

    @ParameterizedTest
    @CsvSource({"14, CPUParticles2D", "60, Node2D"})
    void instancesThatDoubleAreRefused(int levels, String leaf) {
        Map<String, String> files = new HashMap<>();
        String body = root(leaf);
        for (int level = 0; level < levels; level++) {
            files.put("res://fx/" + level + ".tscn", HEADER + body);
            body = ext(level + ".tscn", "1") + root("Node2D") + instance("A", "1") + instance("B", "1");
        }
        SceneImport scene = start(body);
        int supplied = 0;
        for (List<String> paths = scene.needed(); !paths.isEmpty(); paths = scene.needed()) {
            scene.supply(paths.get(0), files.get(paths.get(0)).getBytes(UTF_8));
            supplied++;
        }
        assertThatThrownBy(scene::effect).hasMessageStartingWith("res://fx/a.tscn is too large");
        assertThat(supplied).as("files asked for before giving up").isLessThan(20);
    }

    @Test
    void aSceneMayHoldAsManyEmittersAsAnEffect() {
        StringBuilder scene = new StringBuilder(gpu());
        for (int i = 1; i < Limits.NODES; i++) {
            scene.append(child(".", "N" + i, "GPUParticles2D", "process_material = SubResource(\"m\")"));
        }
        assertThat(load(scene.toString()).nodes()).hasSize(Limits.NODES);
    }
}
