package dev.motes.sim;

import dev.motes.effect.Props;

/** Cuts frames into ticks. */
final class Pacer {
    /** Godot counts a frame as at most this long when ticks are fixed, and Motes' own ticks are no longer. */
    private static final double LONGEST = 0.1;

    /** Bounds the work of one frame, however long it was. */
    private static final int MOST_TICKS = 256;

    private static final int MOST_FREE_TICKS = 32;

    private final Single single = new Single();

    /** What has passed of the next fixed tick. */
    double remainder;

    /** The length of each tick of the last frame. */
    double seconds;

    /** The number of ticks in a frame. */
    int ticks(Recipe recipe, World world) {
        double frame = recipe.gpuNode ? single.of(world.frameSeconds) : world.frameSeconds;
        double speed = recipe.get(Props.SPEED_SCALE);
        int fps = recipe.get(Props.FIXED_FPS);
        boolean godot = recipe.gpuNode || recipe.cpuNode;
        if (fps == 0) {
            // A parent that was born and gone within one tick would bear nothing.
            double longest = recipe.bears ? Math.min(LONGEST, recipe.lifetime / 2) : LONGEST;
            int ticks =
                    godot ? 1 : (int) Math.min(MOST_FREE_TICKS, Math.max(1, Math.ceil(frame * speed / longest - 1e-9)));
            seconds = frame * speed / ticks;
            remainder = 0;
            return seconds > 0 ? ticks : 0;
        }
        // The CPU node scales the length of its ticks; everyone else, their number.
        double step = 1.0 / fps;
        remainder += (godot ? Math.min(frame, LONGEST) : frame) * (recipe.cpuNode ? 1 : speed);
        seconds = recipe.cpuNode ? step * speed : step;
        int ticks = 0;
        for (double enough = godot ? step : step - 1e-9; remainder >= enough && ticks < MOST_TICKS; ticks++) {
            remainder -= step;
        }
        remainder = remainder >= step ? 0 : remainder;
        return seconds > 0 ? ticks : 0;
    }
}
