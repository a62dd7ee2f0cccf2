package dev.motes.feedback;

import dev.motes.browser.Timers;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/** The frame rate, from a few frames every two seconds, so that an idle page stays idle. */
final class FrameSampler {
    private static final int FRAMES = 12;

    /** Null until it is measured. */
    @Nullable
    Integer fps;

    boolean stopped;
    private double start;

    void sample() {
        count(FRAMES);
    }

    private void count(int left) {
        Window.requestAnimationFrame(now -> {
            start = left == FRAMES ? now : start;
            if (left > 0 && !stopped) {
                count(left - 1);
            } else if (!stopped) {
                // A longer one spans a time in which the tab was hidden.
                fps = now - start < 10_000 ? (Integer) (int) (1000 * FRAMES / (now - start) + 0.5) : fps;
                Timers.after(2000, this::sample);
            }
        });
    }
}
