package dev.motes.godot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import java.util.List;
import java.util.Map;

/** Writes and imports small scenes. */
final class Scenes {
    static final String HEADER = "[gd_scene format=3]\n";

    /** Put before a body, in place of the usual header. */
    static final String GODOT3 = "[gd_scene format=2]\n";

    private Scenes() {}

    static String sub(String type, String id, String... lines) {
        return "[sub_resource type=\"" + type + "\" id=\"" + id + "\"]\n" + String.join("\n", lines) + "\n";
    }

    static String ext(String path, String id) {
        return "[ext_resource type=\"Resource\" path=\"" + path + "\" id=\"" + id + "\"]\n";
    }

    static String root(String type, String... lines) {
        return "[node name=\"Root\" type=\"" + type + "\"]\n" + String.join("\n", lines) + "\n";
    }

    static String child(String parent, String name, String type, String... lines) {
        return "[node name=\"" + name + "\" type=\"" + type + "\" parent=\"" + parent + "\"]\n"
                + String.join("\n", lines) + "\n";
    }

    static String instance(String name, String id) {
        return "[node name=\"" + name + "\" parent=\".\" instance=ExtResource(\"" + id + "\")]\n";
    }

    /** A root GPU node whose process material has these lines. */
    static String gpu(String... lines) {
        return sub("ParticleProcessMaterial", "m", lines)
                + root("GPUParticles2D", "process_material = SubResource(\"m\")");
    }

    /** The same for Godot 3. */
    static String particles2d(String... lines) {
        return sub("ParticlesMaterial", "9", lines) + root("Particles2D", "process_material = SubResource( 9 )");
    }

    static String cpu(String... lines) {
        return root("CPUParticles2D", lines);
    }

    static SceneImport start(String body) {
        return new SceneImport("res://fx/a.tscn", (body.startsWith(GODOT3) ? body : HEADER + body).getBytes(UTF_8));
    }

    static Effect load(String body, Map<String, String> files) {
        SceneImport scene = start(body);
        for (List<String> paths = scene.needed(); !paths.isEmpty(); paths = scene.needed()) {
            for (String path : paths) {
                scene.supply(path, files.containsKey(path) ? files.get(path).getBytes(UTF_8) : null);
            }
        }
        return scene.effect();
    }

    static Effect load(String body) {
        return load(body, Map.of());
    }

    static EffectNode node(String body) {
        return load(body).root();
    }

    /** Each warning as {@code node:property}. */
    static List<String> warned(String body) {
        return load(body).warnings().stream()
                .map(warning -> warning.node() + ":" + warning.property())
                .toList();
    }
}
