package dev.motes.stage.internal;

import java.util.function.DoubleConsumer;
import org.teavm.jso.browser.AnimationFrameCallback;
import org.teavm.jso.browser.Window;

/** Calls back once for each frame that the browser shows, with the seconds since the last. */
public final class FrameLoop {
    /** A longer gap, as after a hidden tab, counts as this long: effects carry on instead of catching up. */
    private static final double LONGEST_FRAME = 0.1;

    private final DoubleConsumer frame;
    private final AnimationFrameCallback callback = this::run;
    private int request;
    private double last = -1;

    public FrameLoop(DoubleConsumer frame) {
        this.frame = frame;
    }

    public void start() {
        if (request == 0) {
            last = -1;
            request = Window.requestAnimationFrame(callback);
        }
    }

    public void stop() {
        Window.cancelAnimationFrame(request);
        request = 0;
    }

    private void run(double milliseconds) {
        double seconds = last < 0 ? 0 : Math.max(0, Math.min(LONGEST_FRAME, (milliseconds - last) / 1000));
        last = milliseconds;
        // Asked for first, so that a listener that throws does not end the loop.
        request = Window.requestAnimationFrame(callback);
        frame.accept(seconds);
    }
}
