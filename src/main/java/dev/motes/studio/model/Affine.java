package dev.motes.studio.model;

import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Vector;
import java.util.function.Function;

/** A 2D transform: its x axis, its y axis and its origin. */
public record Affine(double xx, double xy, double yx, double yy, double x, double y) {
    public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

    /** From a node's own space to the world. */
    public static Affine of(String path, Function<String, EffectNode> nodes) {
        EffectNode node = nodes.apply(path);
        double turn = node.get(Props.ROTATION);
        double lean = turn + node.get(Props.SKEW);
        Vector scale = node.get(Props.SCALE);
        Affine above = above(path, nodes);
        Vector origin = above.apply(node.get(Props.POSITION));
        Vector across = above.turn(Math.cos(turn) * scale.x(), Math.sin(turn) * scale.x());
        Vector down = above.turn(-Math.sin(lean) * scale.y(), Math.cos(lean) * scale.y());
        return new Affine(across.x(), across.y(), down.x(), down.y(), origin.x(), origin.y());
    }

    /** From the space that a node's position is in to the world. */
    public static Affine above(String path, Function<String, EffectNode> nodes) {
        EffectNode node = nodes.apply(path);
        boolean free = path.equals(".") || node.get(Props.TOP_LEVEL) || node.get(Props.DETACHED);
        return free ? IDENTITY : of(Nodes.parentOf(path), nodes);
    }

    public Vector apply(Vector point) {
        Vector turned = turn(point.x(), point.y());
        return Vector.of(turned.x() + x, turned.y() + y);
    }

    /** What a step in the world is in this space; nothing where the space is flat. */
    public Vector stepBack(double dx, double dy) {
        double area = xx * yy - xy * yx;
        return area == 0 ? Vector.of(0, 0) : Vector.of((dx * yy - dy * yx) / area, (dy * xx - dx * xy) / area);
    }

    private Vector turn(double across, double down) {
        return Vector.of(xx * across + yx * down, xy * across + yy * down);
    }
}
