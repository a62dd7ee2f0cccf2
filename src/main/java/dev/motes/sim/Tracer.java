package dev.motes.sim;

import dev.motes.effect.ColliderShape;
import dev.motes.effect.EffectNode;
import dev.motes.effect.NodeType;
import dev.motes.effect.Props;
import dev.motes.effect.Rect;
import dev.motes.effect.Shape;
import dev.motes.effect.Vector;
import java.util.ArrayList;
import java.util.List;

/** Outlines a node's emission shape, visibility rect, collider or attractor in the world. */
public final class Tracer {
    static final int EMISSION = 0;
    static final int VISIBILITY = 1;
    static final int COLLIDER = 2;
    static final int ATTRACTOR = 3;

    private static final int CIRCLE_SIDES = 48;
    private static final double[] FACING = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    private final SceneNode node;
    private final EffectNode settings;
    private final Pen pen;

    /** From the shape being traced to the world. */
    private final Transform space = new Transform();

    private List<Vector> points = new ArrayList<>();
    private int kind;

    /** Takes each stroke. The kinds are numbered as the constants here are. */
    public interface Pen {
        void stroke(String path, int kind, boolean joined, List<Vector> points);
    }

    private Tracer(SceneNode node, Pen pen) {
        this.node = node;
        this.pen = pen;
        settings = node.settings();
    }

    /** Traces every node that is not hidden. */
    public static void trace(Scene scene, Pen pen) {
        scene.refresh();
        for (SceneNode node : scene.nodes) {
            if (node.visible) {
                new Tracer(node, pen).trace();
            }
        }
    }

    private void trace() {
        space.set(node.transform);
        if (node.emitter != null) {
            Rect rect = settings.get(Props.VISIBILITY_RECT);
            kind = VISIBILITY;
            if (!rect.isEmpty()) {
                box(rect.x(), rect.y(), rect.x() + rect.width(), rect.y() + rect.height());
            }
            kind = EMISSION;
            emission(node.emitter.recipe);
        } else if (settings.type() == NodeType.COLLIDER) {
            kind = COLLIDER;
            collider();
        } else if (settings.type() == NodeType.ATTRACTOR) {
            kind = ATTRACTOR;
            reach(settings.get(Props.RADIUS));
            reach(settings.get(Props.ABSORB_RADIUS));
        }
    }

    private void emission(Recipe recipe) {
        Vector scale = settings.get(Props.EMISSION_SHAPE_SCALE);
        Vector offset = settings.get(Props.EMISSION_SHAPE_OFFSET);
        stretch(scale.x(), scale.y(), offset.x(), offset.y());
        space.multiply(node.transform, space);
        Shape shape = settings.get(Props.EMISSION_SHAPE);
        if (shape == Shape.SPHERE || shape == Shape.SPHERE_SURFACE) {
            circle(FACING, settings.get(Props.EMISSION_SPHERE_RADIUS), 0);
        } else if (shape == Shape.BOX) {
            box(settings.get(Props.EMISSION_BOX_EXTENTS));
        } else if (shape == Shape.RING) {
            ring(recipe.ringFrame, settings.get(Props.EMISSION_RING_RADIUS), recipe.ringTaper);
            ring(recipe.ringFrame, settings.get(Props.EMISSION_RING_INNER_RADIUS), recipe.ringTaper);
        } else {
            addAll(recipe.points());
            if (points.isEmpty()) {
                add(0, 0);
            }
            end(false);
        }
    }

    /** Both ends of a cone, and its sides where its axis leans. */
    private void ring(double[] frame, double radius, double taper) {
        double half = settings.get(Props.EMISSION_RING_HEIGHT) / 2;
        double lean = Math.sqrt(frame[6] * frame[6] + frame[7] * frame[7]);
        circle(frame, radius, -half);
        if (lean > 0 || taper < 1) {
            circle(frame, radius * taper, half);
        }
        for (int side = -1; side < 2 && lean > 0 && radius > 0; side += 2) {
            for (int end = -1; end < 2; end += 2) {
                double out = side * radius * (end < 0 ? 1 : taper) / lean;
                add(frame[6] * half * end - frame[7] * out, frame[7] * half * end + frame[6] * out);
            }
            end(true);
        }
    }

    private void collider() {
        ColliderShape shape = settings.get(Props.SHAPE);
        if (shape == ColliderShape.CIRCLE) {
            reach(settings.get(Props.RADIUS));
        } else if (shape == ColliderShape.BOX) {
            box(settings.get(Props.EXTENTS));
        } else {
            addAll(settings.get(Props.POLYGON));
            if (points.size() > 2 && settings.get(Props.CLOSED)) {
                points.add(points.get(0));
            }
            end(true);
        }
    }

    /** An obstacle's circle stays round under any transform. */
    private void reach(double radius) {
        stretch(1, 1, node.transform.x, node.transform.y);
        circle(FACING, radius * node.transform.meanScale(), 0);
    }

    private void stretch(double across, double down, double x, double y) {
        space.set(Transform.IDENTITY);
        space.xx = across;
        space.yy = down;
        space.x = x;
        space.y = y;
    }

    private void circle(double[] frame, double radius, double along) {
        for (int i = 0; i <= CIRCLE_SIDES && radius != 0; i++) {
            double angle = 2 * Math.PI * (i % CIRCLE_SIDES) / CIRCLE_SIDES;
            double u = radius * Math.cos(angle);
            double v = radius * Math.sin(angle);
            add(frame[0] * u + frame[3] * v + frame[6] * along, frame[1] * u + frame[4] * v + frame[7] * along);
        }
        end(true);
    }

    private void box(Vector extents) {
        box(-extents.x(), -extents.y(), extents.x(), extents.y());
    }

    private void box(double left, double top, double right, double bottom) {
        add(left, top);
        add(right, top);
        add(right, bottom);
        add(left, bottom);
        add(left, top);
        end(true);
    }

    private void addAll(List<Vector> places) {
        for (Vector place : places) {
            add(place.x(), place.y());
        }
    }

    private void add(double x, double y) {
        points.add(Vector.of(space.x + space.xx * x + space.yx * y, space.y + space.xy * x + space.yy * y));
    }

    private void end(boolean joined) {
        if (!points.isEmpty()) {
            pen.stroke(node.path, kind, joined, points);
            points = new ArrayList<>();
        }
    }
}
