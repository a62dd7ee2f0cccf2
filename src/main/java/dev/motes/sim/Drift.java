package dev.motes.sim;

import dev.motes.effect.Props;
import dev.motes.effect.Vector;

/** The velocities that are made afresh in each tick and never stored: orbit, radial and directional. */
final class Drift {
    /** Godot's GPU node gives no orbit or radial velocity in a shorter tick. */
    private static final double SHORTEST_TICK = 0.001;

    /** Nor a slower orbit, in turns a second. */
    private static final double SLOWEST_ORBIT = 0.01;

    /** Nearer the pivot than this, a particle leaves it in a random direction. */
    private static final double ON_PIVOT = 0.01;

    private Drift() {}

    /** Fills the batch's drift and returns true, unless the emitter has none. */
    static boolean gather(Recipe recipe, Tick tick, Store store, Batch batch, Heading heading) {
        boolean orbits = recipe.orbit.active && recipe.flat;
        float[] directional = recipe.directional.curve;
        if (!orbits && !recipe.radialVelocity.active && directional == null) {
            return false;
        }
        clear(batch);
        if (directional != null) {
            float[] alongY = recipe.directional.curveY;
            recipe.directional.read(batch, batch.driftX);
            recipe.directional.draw(batch, batch.driftY);
            Varying.multiply(alongY == null ? directional : alongY, batch.t, batch.driftY, batch.count);
        }
        if (orbits) {
            orbit(recipe, tick.emitter, store, batch);
        }
        if (recipe.radialVelocity.active) {
            radial(recipe, tick.emitter, store, batch, heading);
        }
        return true;
    }

    static void clear(Batch batch) {
        for (int i = 0; i < batch.count; i++) {
            batch.driftX[i] = 0;
            batch.driftY[i] = 0;
            batch.driftZ[i] = 0;
        }
    }

    private static void orbit(Recipe recipe, Transform node, Store store, Batch batch) {
        double[] turns = batch.a;
        double[] seconds = batch.seconds;
        boolean godot = recipe.gpuNode;
        recipe.orbit.draw(batch, turns);
        for (int i = 0; i < batch.count; i++) {
            boolean still = godot && (Math.abs(turns[i]) < SLOWEST_ORBIT || seconds[i] < SHORTEST_TICK);
            turns[i] *= still ? 0 : seconds[i];
        }
        Varying.multiply(recipe.orbit.curve, batch.t, turns, batch.count);
        batch.sineAndCosine(turns);
        for (int i = 0, cell = batch.first; i < batch.count; i++, cell++) {
            if (turns[i] != 0) {
                double x = store.x[cell] - node.x;
                double y = store.y[cell] - node.y;
                double vx = (x * (batch.cos[i] - 1) + y * batch.sin[i]) / seconds[i];
                double vy = (y * (batch.cos[i] - 1) - x * batch.sin[i]) / seconds[i];
                // Godot's GPU node turns this by the emitter once more, so that a turned emitter spirals.
                batch.driftX[i] += godot ? node.xx * vx + node.yx * vy : vx;
                batch.driftY[i] += godot ? node.xy * vx + node.yy * vy : vy;
            }
        }
    }

    private static void radial(Recipe recipe, Transform node, Store store, Batch batch, Heading heading) {
        Vector pivot = recipe.get(Props.VELOCITY_PIVOT);
        double pivotX = node.x + node.xx * pivot.x() + node.yx * pivot.y();
        double pivotY = node.y + node.xy * pivot.x() + node.yy * pivot.y();
        double shortest = recipe.gpuNode ? SHORTEST_TICK : 1e-9;
        double[] drawn = batch.a;
        double[] speeds = batch.b;
        recipe.radialVelocity.draw(batch, drawn);
        recipe.radialVelocity.read(batch, speeds);
        for (int i = 0, cell = batch.first; i < batch.count; i++, cell++) {
            if (batch.seconds[i] < shortest) {
                continue;
            }
            double x = store.x[cell] - pivotX;
            double y = store.y[cell] - pivotY;
            double z = recipe.flat ? -pivot.z() : batch.z[i] - pivot.z();
            double distance = Math.sqrt(x * x + y * y + z * z);
            double speed = Math.max(speeds[i], -distance / batch.seconds[i]);
            if (distance <= ON_PIVOT) {
                heading.pickAny(batch.key[i]);
                x = heading.x;
                y = heading.y;
                z = heading.z;
                speed = speed < 0 || speeds[i] < 0 ? speed : drawn[i];
                distance = 1;
            }
            batch.driftX[i] += x / distance * speed;
            batch.driftY[i] += y / distance * speed;
            batch.driftZ[i] += recipe.flat ? 0 : z / distance * speed;
        }
    }
}
