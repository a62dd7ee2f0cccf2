package dev.motes.overlay.internal.lines;

/** Where a game's canvas lies along one axis of the window, in CSS pixels. */
final class Span {
    /** Of the content box. */
    double start;

    double size;

    /** What CSS transforms do to the canvas's own CSS pixels. */
    double scale = 1;

    /** Of the picture, which {@code object-fit} may make smaller or larger than the box. */
    double pictureStart;

    double pictureSize;

    /** Of the lines' canvas, in device pixels: as much of the picture as the box shows and the window can hold. */
    int sheetStart;

    int sheetSize;

    /** Takes the border box as it shows, its size before transforms, and the border and padding at each end. */
    void measure(double edge, double shownSize, double layoutSize, double before, double after) {
        // The layout size comes rounded.
        scale = Math.abs(shownSize - layoutSize) < 1 ? 1 : shownSize / layoutSize;
        start = edge + before * scale;
        size = Math.max(0, shownSize - (before + after) * scale);
    }

    /** The CSS pixels that a pixel of the canvas takes under an {@code object-fit}; 0 where it is stretched to fill. */
    static double zoom(String fit, double across, double down) {
        if (fit.equals("fill")) {
            return 0;
        }
        double inside = Math.min(across, down);
        return fit.equals("contain")
                ? inside
                : fit.equals("cover") ? Math.max(across, down) : fit.equals("none") ? 1 : Math.min(1, inside);
    }

    /** Centres a picture of so many pixels in the box, and lays the sheet over it. */
    void fit(int pixels, double zoom, double window, double ratio) {
        pictureSize = zoom > 0 ? pixels * zoom * scale : size;
        pictureStart = start + (size - pictureSize) / 2;
        double from = Math.max(start, pictureStart);
        double shown = Math.min(size, pictureSize);
        double length = Math.min(shown, window);
        sheetStart = (int) Math.floor(Math.max(from, Math.min(0, from + shown - length)) * ratio + 0.5);
        sheetSize = (int) (length * ratio + 0.5);
    }
}
