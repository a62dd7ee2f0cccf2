package dev.motes.stage;

/**
 * How a stage is made.
 *
 * @param manualClock whether nothing happens but {@link Stage#step} and {@link Stage#draw}
 * @param background a CSS colour
 * @param sharedContext whether to draw in one WebGL context with all other such stages, and copy the picture out: a
 *     browser allows a page only about 16
 */
public record StageOptions(Backend backend, boolean manualClock, String background, boolean sharedContext) {
    /** The best backend, running by itself on a transparent canvas. */
    public static final StageOptions DEFAULT = new StageOptions(Backend.AUTO, false, "transparent", false);

    /** A copy with another backend. */
    public StageOptions withBackend(Backend other) {
        return new StageOptions(other, manualClock, background, sharedContext);
    }

    /** A copy that does not run by itself. */
    public StageOptions withManualClock() {
        return new StageOptions(backend, true, background, sharedContext);
    }

    /** A copy with another background. */
    public StageOptions withBackground(String color) {
        return new StageOptions(backend, manualClock, color, sharedContext);
    }

    /** A copy that shares its WebGL context. */
    public StageOptions withSharedContext() {
        return new StageOptions(backend, manualClock, background, true);
    }
}
