package dev.motes.overlay.internal.lines;

/** Draws straight pieces, in CSS pixels from the top left corner of the game's picture. */
public interface Pen {
    void segment(double x1, double y1, double x2, double y2);

    /** Paints the pieces since the last stroke as one. */
    void stroke(String color, double width);
}
