package dev.motes.effect;

/** A point or direction in pixels, y down. The z part counts only where a property's help says so. */
public record Vector(double x, double y, double z) {
    /** A vector in the plane. */
    public static Vector of(double x, double y) {
        return new Vector(x, y, 0);
    }
}
