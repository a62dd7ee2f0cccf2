package dev.motes.stage;

import dev.motes.effect.Effect;
import dev.motes.effect.internal.Assets;
import dev.motes.effect.internal.Expect;
import dev.motes.sim.Emitter;
import dev.motes.sim.Scene;
import dev.motes.sim.SceneNode;
import dev.motes.stage.internal.Listeners;
import dev.motes.stage.internal.SpriteLoader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One copy of an effect on a stage. */
public final class Instance {
    private final Stage stage;
    private final Scene scene;
    private final Map<String, LiveNode> nodes = new HashMap<>();
    private final Listeners<Instance> finished = new Listeners<>();
    private boolean removed;

    Instance(Stage stage, Scene scene) {
        this.stage = stage;
        this.scene = scene;
        loadSprites(scene.nodes);
    }

    /** What it is a copy of. */
    public Effect effect() {
        return scene.effect;
    }

    /** An emitter or a group, by Godot's node path; {@code "."} is the root. */
    public LiveNode node(String path) {
        SceneNode node = scene.node(path);
        return nodes.computeIfAbsent(node.path, key -> new LiveNode(this, node));
    }

    /** Every emitter, in tree order. */
    public List<LiveNode> emitters() {
        List<LiveNode> emitters = new ArrayList<>();
        for (Emitter emitter : scene.emitters) {
            emitters.add(node(emitter.node.path));
        }
        return emitters;
    }

    /** Moves the whole effect. Births spread along the way, and inherit the velocity where they are set to. */
    public void moveTo(double x, double y) {
        Expect.coordinates(x, y);
        scene.moveTo(x, y);
    }

    /** Moves the whole effect in one jump, with no births between the two places. */
    public void teleport(double x, double y) {
        moveTo(x, y);
        scene.nodes.get(0).jump();
    }

    /** Clears every emitter and starts it over. */
    public void restart() {
        node(".").restartAll();
    }

    /** Whether any particle lives, or is about to be born. */
    public boolean isActive() {
        return !removed && scene.isActive();
    }

    /** Listens for the death of the last particle, once no emitter emits. */
    public Subscription onFinished(Runnable listener) {
        return finished.add(instance -> listener.run());
    }

    /** Takes it off the stage at once, and frees its memory. */
    public void remove() {
        removed = true;
        stage.remove(scene);
    }

    boolean isRemoved() {
        return removed;
    }

    /** Starts loading the sprites that are not there yet. Until then their emitters run unseen. */
    void loadSprites(List<SceneNode> changed) {
        Assets assets = scene.effect.assets();
        SpriteLoader loader = null;
        for (SceneNode node : changed) {
            if (SpriteLoader.isMissing(assets, node.settings())) {
                loader = loader == null ? new SpriteLoader(assets) : loader;
                loader.load(node.path, node.settings());
            }
        }
        if (loader != null) {
            loader.warnings().then(warnings -> {
                warnings.forEach(stage.warnings::tell);
                return warnings;
            });
        }
    }

    /** Tells the listeners of emitters that finished, and then those of the effects that did with them. */
    static void announce(List<SceneNode> emitters, Map<Scene, Instance> instances) {
        List<Instance> touched = new ArrayList<>();
        for (SceneNode emitter : emitters) {
            Instance instance = instances.get(emitter.scene);
            if (instance != null) {
                // An effect's emitters are listed together.
                if (touched.isEmpty() || !touched.get(touched.size() - 1).equals(instance)) {
                    touched.add(instance);
                }
                instance.node(emitter.path).announce();
            }
        }
        for (Instance instance : touched) {
            if (!instance.removed && !instance.isActive()) {
                instance.finished.tell(instance);
            }
        }
    }
}
