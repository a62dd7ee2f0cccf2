package dev.motes.stage;

import org.jspecify.annotations.Nullable;

/**
 * Where and how an effect is added to a stage. Its root keeps its own saved transform inside that place.
 *
 * @param seed outranks the seeds saved in the effect; null leaves those, and varies the rest
 */
public record Placement(double x, double y, @Nullable Integer seed, Start start) {
    /** At a point of the world, with the preview start. */
    public static Placement at(double x, double y) {
        return new Placement(x, y, null, Start.PREVIEW);
    }

    /** A copy that gives the same particles every time, on every backend. */
    public Placement withSeed(int fixed) {
        return new Placement(x, y, fixed, start);
    }

    /** A copy with another start. */
    public Placement withStart(Start other) {
        return new Placement(x, y, seed, other);
    }
}
