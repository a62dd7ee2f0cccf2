package dev.motes.sim;

/**
 * Settles whether a particle whose age is exactly its lifetime still lives. That is the usual case, not a rare one: a
 * lifetime of 0.8 s is 48 frames. Ages are summed in 32 bits, so the limit is moved a little to the side that is wanted.
 */
final class LastAge {
    private static final double NUDGE = 1.0 / 8192;

    /** Longer sums are not worth repeating. */
    private static final int MOST_TICKS = 10_000;

    /** What {@link #overshoots} was worked out for. */
    private double seconds;

    private double lifetime;
    private boolean overshoots;

    void settle(Recipe recipe, Tick tick) {
        if (recipe.cpuQuirks && (seconds != tick.seconds || lifetime != recipe.lifetime)) {
            // Godot's CPU node sums seconds in 64 bits, and that sum's rounding decides.
            seconds = tick.seconds;
            lifetime = recipe.lifetime;
            double sum = 0;
            for (int ticks = (int) Math.min(MOST_TICKS, lifetime / seconds + 0.5); ticks > 0; ticks--) {
                sum += seconds;
            }
            overshoots = sum > lifetime;
        }
        // Its GPU node sums as Motes does. Motes' own particles last until their successors are born, for an even
        // count.
        tick.lastAge = recipe.gpuNode ? 1 : recipe.cpuQuirks && overshoots ? 1 - NUDGE : 1 + NUDGE;
    }
}
