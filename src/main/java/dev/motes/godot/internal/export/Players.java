package dev.motes.godot.internal.export;

import static dev.motes.godot.internal.export.Syntax.line;

import dev.motes.effect.Animation;
import java.util.ArrayList;
import java.util.List;

/** Writes animations as AnimationPlayer nodes, which are children of the root. */
final class Players {
    private final SceneWriter scene;
    private final TrackWriter tracks;

    Players(SceneWriter scene) {
        this.scene = scene;
        tracks = new TrackWriter(scene);
    }

    String write(List<Animation> animations) {
        List<String> done = new ArrayList<>();
        String text = "";
        for (Animation animation : animations) {
            String player = animation.player();
            if (!done.contains(player)) {
                done.add(player);
                String name = scene.freeName(".", player.isEmpty() || player.equals(".") ? "AnimationPlayer" : player);
                text += SceneWriter.heading(name, "AnimationPlayer", ".") + player(player, animations);
            }
        }
        return text;
    }

    private String player(String player, List<Animation> all) {
        List<Animation> own = new ArrayList<>();
        double speed = 0;
        for (Animation animation : all) {
            if (animation.player().equals(player)) {
                own.add(animation);
                speed = Math.max(speed, animation.speed());
            }
        }
        List<String> names = new ArrayList<>();
        List<String> entries = new ArrayList<>();
        String autoplay = "";
        for (Animation animation : own) {
            String name = Syntax.clean(animation.name(), "/:,[");
            while (names.contains(name)) {
                name += "_";
            }
            names.add(name);
            if (!name.equals(animation.name())) {
                scene.target(".").warn("animations", SceneWriter.renamed(name));
            }
            // A player has one speed, so a slower animation is drawn out.
            double stretch = animation.speed() == speed ? 1 : speed / Math.max(1e-6, animation.speed());
            String lines = line("length", animation.length() * stretch)
                    + line("loop_mode", animation.loop().ordinal())
                    + tracks.write(animation, stretch);
            entries.add("&" + Syntax.quote(name) + ": " + scene.resources.add("Animation", lines));
            autoplay = animation.autoplay() ? line("autoplay", Syntax.quote(name)) : autoplay;
        }
        String library = scene.resources.add("AnimationLibrary", "_data = {\n" + String.join(",\n", entries) + "\n}\n");
        return "libraries = {\n&\"\": " + library + "\n}\n" + autoplay + line("speed_scale", speed);
    }
}
