package dev.motes.sim;

import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.internal.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One playing copy of an effect. */
public final class Scene {
    public final Effect effect;

    /** Parents first. */
    public final List<SceneNode> nodes = new ArrayList<>();

    public final List<Emitter> emitters = new ArrayList<>();
    final World world;
    final Transform placement = new Transform();
    final int seed;

    /** Whether the seed was asked for, and so outranks those saved in the effect. */
    final boolean seeded;

    /** Whether what nodes inherit must be worked out again. */
    boolean stale = true;

    private final Map<String, SceneNode> byPath = new HashMap<>();

    Scene(World world, Effect effect, int seed, boolean seeded) {
        this.world = world;
        this.effect = effect;
        this.seed = seed;
        this.seeded = seeded;
        grow(null, effect.root());
    }

    /** The node at a path; an error suggests the nearest. */
    public SceneNode node(String path) {
        SceneNode node = byPath.get(path.startsWith("./") ? path.substring(2) : path);
        if (node == null) {
            throw Names.unknown("node", path, new ArrayList<>(effect.nodes().keySet()));
        }
        return node;
    }

    /** Places the whole effect. */
    public void moveTo(double x, double y) {
        placement.x = x;
        placement.y = y;
        stale = true;
    }

    /** Turns every emitter on and shows every node. */
    public void startAll() {
        for (SceneNode node : nodes) {
            EffectNode shown = node.settings().with(Props.VISIBLE, true);
            node.change(node.emitter == null ? shown : shown.with(Props.EMITTING, true), false);
        }
    }

    /** Whether any emitter has particles, or is about to. */
    public boolean isActive() {
        for (Emitter emitter : emitters) {
            if (emitter.isActive() && emitter.node.visible) {
                return true;
            }
        }
        return false;
    }

    /** Brings transforms, tints and order up to date. */
    public void refresh() {
        for (int i = 0; stale && i < nodes.size(); i++) {
            nodes.get(i).inherit();
        }
        stale = false;
    }

    void step() {
        refresh();
        for (int i = 0; i < emitters.size(); i++) {
            emitters.get(i).step();
        }
    }

    int amount() {
        int sum = 0;
        for (Emitter emitter : emitters) {
            sum += emitter.recipe.amount;
        }
        return sum;
    }

    private void grow(@Nullable SceneNode parent, EffectNode settings) {
        SceneNode node = new SceneNode(this, parent, settings, nodes.size());
        nodes.add(node);
        byPath.put(node.path, node);
        if (parent != null) {
            parent.children.add(node);
        }
        if (node.emitter != null) {
            emitters.add(node.emitter);
        }
        for (EffectNode child : settings.children()) {
            grow(node, child);
        }
    }
}
