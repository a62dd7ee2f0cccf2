package dev.motes.sim;

import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Rect;

/** Finds out how far an effect reaches, by playing a thinned copy of it in Java. */
public final class Survey implements Painter {
    private static final int MOST_PARTICLES = 400;
    private static final int MOST_STEPS = 150;
    private static final double FAINT = 0.02;

    private double left = Double.POSITIVE_INFINITY;
    private double top = Double.POSITIVE_INFINITY;
    private double right = Double.NEGATIVE_INFINITY;
    private double bottom = Double.NEGATIVE_INFINITY;

    /** How much shows in the current step, and the most so far. */
    private double weight;

    private double fullest;

    /** When the most shows. */
    public double fullestSeconds;

    private Survey() {}

    /** Plays an effect from its preview start until every emitter has shown a whole life. */
    public static Survey of(Effect effect) {
        World world = new World();
        Scene scene = world.add(effect, 1, true);
        scene.startAll();
        double seconds = 0;
        for (Emitter emitter : scene.emitters) {
            EffectNode settings = emitter.node.settings();
            emitter.node.change(
                    settings.with(Props.AMOUNT, Math.min(MOST_PARTICLES, settings.get(Props.AMOUNT))), false);
            seconds = Math.max(
                    seconds, 2 * settings.get(Props.LIFETIME) / Math.max(0.01, settings.get(Props.SPEED_SCALE)));
        }
        Survey survey = new Survey();
        double step = Math.min(0.1, Math.max(1.0 / 60, seconds / MOST_STEPS));
        for (int i = 1; i <= MOST_STEPS && (i - 3) * step < seconds; i++) {
            world.step(step);
            survey.look(scene, i * step);
        }
        return survey;
    }

    /** Around all that showed; {@link Rect#NONE} if nothing did. */
    public Rect bounds() {
        return right > left && bottom > top ? new Rect(left, top, right - left, bottom - top) : Rect.NONE;
    }

    private void look(Scene scene, double seconds) {
        weight = 0;
        for (SceneNode node : scene.nodes) {
            if (node.drawing != null) {
                node.drawing.read(this);
            }
        }
        if (weight > fullest) {
            fullest = weight;
            fullestSeconds = seconds;
        }
    }

    @Override
    public void paint(Material material, float[] quads, int count) {
        for (int at = 0; at < count * Quad.SIZE; at += Quad.SIZE) {
            double x = quads[at + Quad.X];
            double y = quads[at + Quad.Y];
            double reachX = (Math.abs(quads[at + Quad.XX]) * material.cellWidth
                            + Math.abs(quads[at + Quad.YX]) * material.cellHeight)
                    / 2;
            double reachY = (Math.abs(quads[at + Quad.XY]) * material.cellWidth
                            + Math.abs(quads[at + Quad.YY]) * material.cellHeight)
                    / 2;
            if (quads[at + Quad.A] > FAINT && Double.isFinite(x + y + reachX + reachY)) {
                left = Math.min(left, x - reachX);
                right = Math.max(right, x + reachX);
                top = Math.min(top, y - reachY);
                bottom = Math.max(bottom, y + reachY);
                // A burst is fullest once it has spread, not while it is a dot.
                weight += Math.min(1, quads[at + Quad.A])
                        * Math.sqrt(reachX * reachY)
                        * Math.sqrt(right - left + bottom - top);
            }
        }
    }
}
