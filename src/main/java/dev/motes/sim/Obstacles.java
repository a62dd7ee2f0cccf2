package dev.motes.sim;

import dev.motes.effect.ColliderShape;
import dev.motes.effect.EffectNode;
import dev.motes.effect.NodeType;
import dev.motes.effect.Props;
import dev.motes.effect.Scope;
import dev.motes.effect.Vector;
import java.util.Arrays;
import java.util.List;

/**
 * The colliders and attractors that act on one emitter, in the space of its particles. They are packed in entries of
 * four floats, which Java and the shaders both read:
 *
 * <pre>
 * collider:  (OPEN or CLOSED, edges, radius, 0), (left, top, right, bottom), (vx, vy, 0, 0), then each edge's two ends
 * attractor: (ATTRACTOR, 0, radius, 0), (x, y, strength, attenuation), (steering, absorbRadius, 0, 0)
 * </pre>
 */
public final class Obstacles {
    static final int ATTRACTOR = 0;
    static final int OPEN = 1;
    static final int CLOSED = 2;

    /** The floats before a collider's edges. */
    static final int HEADER = 12;

    public float[] data = new float[0];

    /** In floats. */
    public int length;

    /** Goes up at each packing. */
    public int version;

    /** From the world to the particles' space, and from the node being packed to it. */
    private final Transform fromWorld = new Transform();

    private final Transform fromNode = new Transform();

    /** Packs those of a scene's own that keep to it, and those that act on the whole stage. */
    void pack(Recipe recipe, Transform particleSpace, List<SceneNode> own, List<SceneNode> shared) {
        version++;
        length = 0;
        fromWorld.invert(particleSpace);
        for (int i = 0; i < own.size() + shared.size(); i++) {
            SceneNode node = i < own.size() ? own.get(i) : shared.get(i - own.size());
            EffectNode settings = node.settings();
            if (node.visible && (i >= own.size() || settings.get(Props.SCOPE) == Scope.EFFECT)) {
                fromNode.multiply(fromWorld, node.transform);
                if (settings.type() == NodeType.ATTRACTOR && recipe.get(Props.ATTRACTOR_INTERACTION_ENABLED)) {
                    attractor(settings);
                } else if (settings.type() == NodeType.COLLIDER && recipe.collides) {
                    collider(node);
                }
            }
        }
    }

    private void attractor(EffectNode settings) {
        put(ATTRACTOR, 0, settings.get(Props.RADIUS) * fromNode.meanScale(), 0);
        put(fromNode.x, fromNode.y, settings.get(Props.STRENGTH), settings.get(Props.ATTENUATION));
        put(settings.get(Props.STEERING), settings.get(Props.ABSORB_RADIUS) * fromNode.meanScale(), 0, 0);
    }

    private void collider(SceneNode node) {
        EffectNode settings = node.settings();
        ColliderShape shape = settings.get(Props.SHAPE);
        List<Vector> polygon = settings.get(Props.POLYGON);
        Vector extents = settings.get(Props.EXTENTS);
        // A circle is one edge of no length, with a radius around it.
        int corners = shape == ColliderShape.POLYGON ? polygon.size() : shape == ColliderShape.BOX ? 4 : 1;
        boolean closed = corners > 2 && (shape == ColliderShape.BOX || settings.get(Props.CLOSED));
        int edges = closed || corners < 2 ? corners : corners - 1;
        int header = length;
        put(
                closed ? CLOSED : OPEN,
                edges,
                shape == ColliderShape.CIRCLE ? settings.get(Props.RADIUS) * fromNode.meanScale() : 0,
                0);
        put(1e30, 1e30, -1e30, -1e30);
        Wake wake = node.wake;
        put(
                fromWorld.xx * wake.velocityX + fromWorld.yx * wake.velocityY,
                fromWorld.xy * wake.velocityX + fromWorld.yy * wake.velocityY,
                0,
                0);
        for (int end = 0; end < 2 * edges; end++) {
            int corner = (end + 1) / 2 % corners;
            double x = shape == ColliderShape.POLYGON
                    ? polygon.get(corner).x()
                    : corners == 1 ? 0 : corner % 3 == 0 ? -extents.x() : extents.x();
            double y = shape == ColliderShape.POLYGON
                    ? polygon.get(corner).y()
                    : corners == 1 ? 0 : corner < 2 ? -extents.y() : extents.y();
            put(fromNode.x + fromNode.xx * x + fromNode.yx * y, fromNode.y + fromNode.xy * x + fromNode.yy * y);
            for (int axis = 0; axis < 2; axis++) {
                data[header + 4 + axis] = Math.min(data[header + 4 + axis], data[length - 2 + axis]);
                data[header + 6 + axis] = Math.max(data[header + 6 + axis], data[length - 2 + axis]);
            }
        }
    }

    private void put(double x, double y, double z, double w) {
        put(x, y);
        put(z, w);
    }

    private void put(double x, double y) {
        if (length == data.length) {
            data = Arrays.copyOf(data, Math.max(64, 2 * length));
        }
        data[length++] = (float) x;
        data[length++] = (float) y;
    }
}
