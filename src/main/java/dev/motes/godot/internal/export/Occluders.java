package dev.motes.godot.internal.export;

import dev.motes.effect.ColliderShape;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;

/** Writes colliders as LightOccluder2D nodes, which Godot's GPU particles hit. */
final class Occluders {
    private static final int CIRCLE_CORNERS = 48;

    private Occluders() {}

    static String write(EffectNode node, Resources resources) {
        ColliderShape shape = node.get(Props.SHAPE);
        boolean box = shape == ColliderShape.BOX;
        double[] corners = Syntax.flat(node.get(Props.POLYGON), 2);
        if (box) {
            double x = node.get(Props.EXTENTS).x();
            double y = node.get(Props.EXTENTS).y();
            corners = new double[] {-x, -y, x, -y, x, y, -x, y};
        } else if (shape == ColliderShape.CIRCLE) {
            corners = new double[2 * CIRCLE_CORNERS];
            for (int i = 0; i < corners.length; i += 2) {
                corners[i] = node.get(Props.RADIUS) * Math.cos(i * Math.PI / CIRCLE_CORNERS);
                corners[i + 1] = node.get(Props.RADIUS) * Math.sin(i * Math.PI / CIRCLE_CORNERS);
            }
        }
        String open = shape == ColliderShape.POLYGON && !node.get(Props.CLOSED) ? "closed = false\n" : "";
        return Syntax.line(
                "occluder",
                resources.add(
                        "OccluderPolygon2D",
                        open + Syntax.line("polygon", Syntax.call("PackedVector2Array", corners))));
    }
}
