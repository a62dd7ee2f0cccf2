package dev.motes.sim;

import dev.motes.effect.NodeType;

/** Counts what a world holds, and what it last did. */
public final class Census {
    public int nodes;
    public int colliders;

    /** The emitters of the last frame that were in view and running. */
    public int drawn;

    /** Contacts in the last step; negative when some happen on the GPU, where they are not counted. */
    public int collisions;

    public Census(World world) {
        collisions = world.batch.collisions;
        for (Scene scene : world.scenes) {
            for (SceneNode node : scene.nodes) {
                nodes++;
                colliders += node.settings().type() == NodeType.COLLIDER ? 1 : 0;
                drawn += node.drawing != null && node.drawing.wasDrawn() ? 1 : 0;
                if (node.emitter != null && node.emitter.recipe.collides && node.emitter.isOnGpu()) {
                    collisions = -1;
                }
            }
        }
    }
}
