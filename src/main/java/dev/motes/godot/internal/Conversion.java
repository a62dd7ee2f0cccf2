package dev.motes.godot.internal;

import dev.motes.effect.Effect;
import dev.motes.effect.EffectException;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Limits;
import dev.motes.effect.NodeType;
import dev.motes.effect.Sprite;
import dev.motes.effect.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One attempt at turning a project's scene into an effect, with the files that are there so far. */
public final class Conversion {
    /** Instances multiply what a file holds, so all reading is counted: in numbers, of which a node is worth this many. */
    static final int NODE_COST = 50;

    private static final int BUDGET = 20 * Limits.NODES * NODE_COST;

    final Project project;

    /** Embedded pictures by their place, so that all their users share one. */
    final Map<String, Sprite> pictures = new HashMap<>();

    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private int spent;

    public Conversion(Project project) {
        this.project = project;
    }

    public Effect run() {
        SceneTree tree = new SceneTree(this);
        if (!tree.root.kept) {
            String hint = warnings.isEmpty()
                    ? "Choose a scene that has one."
                    : warnings.values().iterator().next().message();
            throw new EffectException(project.scenePath + " has no GPUParticles2D or CPUParticles2D node. " + hint);
        }
        EffectNode root = convert(tree.root);
        Omissions.inScene(tree.nodes);
        try {
            return Effect.of(root).withWarnings(new ArrayList<>(warnings.values()));
        } catch (EffectException fault) {
            throw EffectException.in(project.scenePath, fault);
        }
    }

    private EffectNode convert(GodotNode node) {
        EffectNode converted = node.isEmitter() ? Emitters.read(node) : Groups.read(node, NodeType.GROUP);
        List<EffectNode> children = new ArrayList<>();
        for (GodotNode child : node.children) {
            if (child.kept) {
                children.add(convert(child));
            }
        }
        return converted.withChildren(children);
    }

    /** Of the warnings with one {@code topic}, the first is kept. */
    void warn(String topic, Warning warning) {
        warnings.putIfAbsent(topic, warning);
    }

    void spend(int cost) {
        spent += cost;
        if (spent > BUDGET) {
            throw tooLarge();
        }
    }

    /** More files could only make the scene larger, so none is wanted after this. */
    EffectException tooLarge() {
        project.wantNothing();
        return new EffectException(
                project.scenePath + " is too large or too deep with its instances: an effect may have " + Limits.NODES
                        + " nodes, nested " + Limits.DEPTH + " deep. Save the particles as a scene of their own.");
    }
}
