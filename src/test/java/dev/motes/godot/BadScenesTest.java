package dev.motes.godot;

import static dev.motes.godot.Scenes.*;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.motes.effect.Effect;
import dev.motes.effect.EffectException;
import dev.motes.effect.Limits;
import dev.motes.effect.Props;
import dev.motes.effect.Warning;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadScenesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amount = "many"                         | amount: expected a number, true or false, but found `"many"`
            amount = 2000001                        | amount: expected at most 2000000 particles
            lifetime = nan                          | lifetime: expected a finite number
            gravity = Vector2(0, inf)               | gravity: expected a finite number
            gravity = 9.8                           | gravity: expected a Vector2
            color = Color(1, 1, 1)                  | color: expected a Color of 4 numbers
            texture = ExtResource("9")              | texture: expected a resource that this file declares
            color_ramp = 3                          | color_ramp: expected a resource
            position = Vector2(1,                   | expected a value
            [node type="Node2D" parent="."]         | expected a header with a name
            [node name="A" type="Node2D"]           | expected a header with a parent
            [node name="a/b" parent="."]            | expected a name without a slash
            [node name="A" parent=".."]             | expected a path down from the root
            """)
    void aFaultNamesItsFileLineAndProperty(String line, String message) {
        assertThatThrownBy(() -> load(cpu(line).trim()))
                .isInstanceOf(EffectException.class)
                .hasMessageStartingWith("res://fx/a.tscn: line 3, ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RSRC\1\2                                     | binary form
            <!DOCTYPE html><html>                        | is a web page
            version https://git-lfs.github.com/spec/v1   | git lfs pull
            ''                                           | starts with [gd_scene
            config_version=5                             | starts with [gd_scene
            [gd_resource type="Curve" format=3]          | Use a whole scene
            [gd_scene][node name="A" type="Node2D"]      | has no GPUParticles2D or CPUParticles2D node
            """)
    void whatIsNoParticleSceneIsNamed(String text, String message) {
        SceneImport scene = new SceneImport("fire.tscn", text.getBytes(UTF_8));
        assertThat(scene.needed()).isEmpty();
        assertThatThrownBy(scene::effect)
                .isInstanceOf(EffectException.class)
                .hasMessageStartingWith("fire.tscn")
                .hasMessageContaining(message);
    }

    @Test
    void aFaultInAnotherFileNamesThatFile() {
        String scene = ext("c.tres", "1") + cpu("angle_curve = ExtResource(\"1\")");
        assertThatThrownBy(() -> load(
                        scene, Map.of("res://fx/c.tres", "[gd_resource type=\"Curve\"]\n[resource]\n_data = [1, 2]")))
                .hasMessageStartingWith("res://fx/c.tres: line 3, column 9: _data");
    }

    @Test
    void aServersErrorPageCountsAsAMissingFile() {
        Effect effect = load(
                ext("c.tres", "1") + cpu("angle_curve = ExtResource(\"1\")"),
                Map.of("res://fx/c.tres", "\n<html>Not found"));
        assertThat(effect.warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .startsWith("res://fx/c.tres is a web page");
    }

    @Test
    void aSceneWhoseParticlesAreInAMissingFileSaysSo() {
        assertThatThrownBy(() -> load(ext("fire.tscn", "1") + root("Node2D") + instance("A", "1")))
                .hasMessageContaining("res://fx/fire.tscn is missing");
    }

    @Test
    void limitsAreStated() {
        assertThatThrownBy(new SceneImport("big.tscn", new byte[Limits.FILE_BYTES + 1])::effect)
                .hasMessageStartingWith("big.tscn is larger than 64 MB");
        assertThatThrownBy(() -> load(cpu("preprocess = 1e12"))).hasMessageStartingWith("res://fx/a.tscn: preprocess");
        assertThatThrownBy(() -> load(cpu() + child("a/".repeat(Limits.DEPTH), "A", "Node2D")))
                .hasMessageContaining("nested 100 deep");
    }

    @Test
    void aSceneMayBeSavedAsUtf16WithWindowsLineEnds() {
        byte[] bytes = (HEADER + cpu("amount = 3")).replace("\n", "\r\n").getBytes(UTF_16);
        assertThat(new SceneImport("A.TSCN", bytes).effect().root().get(Props.AMOUNT))
                .isEqualTo(3);
    }
}
