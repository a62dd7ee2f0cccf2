package dev.motes.effect;

/** A rectangle in pixels, from its top left corner. */
public record Rect(double x, double y, double width, double height) {
    /** No rectangle. */
    public static final Rect NONE = new Rect(0, 0, 0, 0);

    /** Whether it has no area. */
    public boolean isEmpty() {
        return width <= 0 || height <= 0;
    }
}
