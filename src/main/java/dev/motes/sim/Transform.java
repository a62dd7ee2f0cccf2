package dev.motes.sim;

import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Vector;

/** A 2D affine transform: the x axis, the y axis and the origin. */
public final class Transform {
    /** Never changed. */
    static final Transform IDENTITY = new Transform();

    public double xx = 1;
    public double xy;
    public double yx;
    public double yy = 1;
    public double x;
    public double y;

    void set(Transform other) {
        xx = other.xx;
        xy = other.xy;
        yx = other.yx;
        yy = other.yy;
        x = other.x;
        y = other.y;
    }

    /** Becomes a node's own transform inside its parent's. */
    void compose(Transform parent, EffectNode node) {
        Vector position = node.get(Props.POSITION);
        Vector scale = node.get(Props.SCALE);
        double rotation = node.get(Props.ROTATION);
        double leaned = rotation + node.get(Props.SKEW);
        double ownXx = Math.cos(rotation) * scale.x();
        double ownXy = Math.sin(rotation) * scale.x();
        double ownYx = -Math.sin(leaned) * scale.y();
        double ownYy = Math.cos(leaned) * scale.y();
        xx = parent.xx * ownXx + parent.yx * ownXy;
        xy = parent.xy * ownXx + parent.yy * ownXy;
        yx = parent.xx * ownYx + parent.yx * ownYy;
        yy = parent.xy * ownYx + parent.yy * ownYy;
        x = parent.xx * position.x() + parent.yx * position.y() + parent.x;
        y = parent.xy * position.x() + parent.yy * position.y() + parent.y;
    }
}
