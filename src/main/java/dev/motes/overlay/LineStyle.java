package dev.motes.overlay;

import org.jspecify.annotations.Nullable;

/**
 * How a debug line looks, and how long it stays.
 *
 * @param color any CSS colour
 * @param width in CSS pixels on the screen, whatever the view
 * @param seconds how long it stays; 0 is one frame, or with an id until it is removed
 * @param id lets {@link Lines#remove} take it away; it replaces an earlier line with this id
 */
public record LineStyle(
        String color,
        double width,
        double seconds,
        @Nullable String id) {
    /** Green, 2 pixels wide, for one frame. */
    public static final LineStyle DEFAULT = new LineStyle("#3f6", 2, 0, null);

    /** A copy in another colour. */
    public LineStyle withColor(String newColor) {
        return new LineStyle(newColor, width, seconds, id);
    }

    /** A copy of another width. */
    public LineStyle withWidth(double newWidth) {
        return new LineStyle(color, newWidth, seconds, id);
    }

    /** A copy that stays this long. */
    public LineStyle withSeconds(double newSeconds) {
        return new LineStyle(color, width, newSeconds, id);
    }

    /** A copy with an id. */
    public LineStyle withId(String newId) {
        return new LineStyle(color, width, seconds, newId);
    }
}
