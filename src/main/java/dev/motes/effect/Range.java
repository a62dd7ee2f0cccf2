package dev.motes.effect;

/**
 * A value that each particle draws once between {@code min} and {@code max}, times a curve over its life.
 *
 * @param curve the factor over life, or {@link Curve#NONE}
 * @param curveY for a property with two axes, the factor along y; {@link Curve#NONE} to use {@code curve} for both
 */
public record Range(double min, double max, Curve curve, Curve curveY) {
    /** The same value for every particle. */
    public static Range of(double value) {
        return of(value, value);
    }

    /** A random value for each particle. */
    public static Range of(double min, double max) {
        return new Range(min, max, Curve.NONE, Curve.NONE);
    }

    /** This range, times a curve over life. */
    public Range over(Curve factor) {
        return over(factor, Curve.NONE);
    }

    /** This range, with a curve for each axis. */
    public Range over(Curve factorX, Curve factorY) {
        return new Range(min, max, factorX, factorY);
    }

    /** The curve that holds along y. */
    public Curve curveAlongY() {
        return curveY.isNone() ? curve : curveY;
    }

    /** Whether every particle draws zero. */
    public boolean isZero() {
        return min == 0 && max == 0;
    }
}
