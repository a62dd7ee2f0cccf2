package dev.motes.effect;

/**
 * What a particle is drawn with.
 *
 * @param source where the pixels come from
 * @param region the part to use, as in an atlas; {@link Rect#NONE} for all of it
 */
public record Sprite(Source source, Rect region) {
    /** A white square of one pixel, which is what Godot draws without a texture. */
    public static final Sprite NONE = of(new Pixels(new Bitmap(1, 1, new int[] {-1})));

    /** A soft white dot of 16 pixels. */
    public static final Sprite DOT = of(new Fill(
            Gradient.even(Color.WHITE, new Color(1, 1, 1, 0)),
            16,
            16,
            Pattern.RADIAL,
            Vector.of(0.5, 0.5),
            Vector.of(1, 0.5),
            Repeat.NONE));

    /** Where a sprite's pixels come from. */
    public sealed interface Source permits File, Fill, Pixels {}

    /**
     * A PNG, WebP, JPEG or SVG file.
     *
     * @param url absolute, or relative to the effect's file
     * @param scale how much larger than its own size an SVG is drawn
     * @param bleed whether transparent pixels take the colour of their neighbours, so that filtering leaves no fringe
     * @param premultiply whether colour is multiplied by alpha on loading
     */
    public record File(String url, double scale, boolean bleed, boolean premultiply) implements Source {}

    /** A gradient spread over a rectangle, from offset 0 at {@code from} to 1 at {@code to}, both in parts of its size. */
    public record Fill(Gradient gradient, int width, int height, Pattern pattern, Vector from, Vector to, Repeat repeat)
            implements Source {}

    /** Pixels that the effect carries itself. */
    public record Pixels(Bitmap bitmap) implements Source {}

    /** How a gradient spreads. */
    public enum Pattern {
        LINEAR,
        RADIAL,
        SQUARE
    }

    /** What lies beyond a gradient's end. */
    public enum Repeat {
        NONE,
        REPEAT,
        MIRROR
    }

    /** The whole of a source. */
    public static Sprite of(Source source) {
        return new Sprite(source, Rect.NONE);
    }

    /** The whole of an image file, loaded as Godot imports it by default. */
    public static Sprite file(String url) {
        return of(new File(url, 1, true, false));
    }
}
