package dev.motes.effect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A number that changes from 0 (birth) to 1 (death): cubic between its points, flat outside them.
 *
 * @param points in order of x
 * @param texels 0 to follow the curve exactly; else the width of the texture that Godot's GPU node reads it from, which
 *     lags by half a texel
 * @param samples how many samples Godot takes of the curve to fill that texture
 */
public record Curve(List<Point> points, int texels, int samples) {
    /** The number of samples that Godot takes unless told otherwise. */
    public static final int DEFAULT_SAMPLES = 100;

    /** No curve. */
    public static final Curve NONE = of(List.of());

    /** A point, with the slopes that the curve arrives and leaves with. */
    public record Point(double x, double y, double left, double right) {}

    /** Copies the points and sorts them. */
    public Curve {
        List<Point> sorted = new ArrayList<>(points);
        sorted.sort((a, b) -> Double.compare(a.x, b.x));
        points = Collections.unmodifiableList(sorted);
    }

    /** The exact curve through the points. */
    public static Curve of(List<Point> points) {
        return new Curve(points, 0, DEFAULT_SAMPLES);
    }

    /** Straight lines through evenly spaced values: {@code linear(1, 0)} fades out. */
    public static Curve linear(double... values) {
        List<Point> points = new ArrayList<>();
        int spans = Math.max(1, values.length - 1);
        for (int i = 0; i < values.length; i++) {
            double left = i == 0 ? 0 : values[i] - values[i - 1];
            double right = i == values.length - 1 ? 0 : values[i + 1] - values[i];
            points.add(new Point((double) i / spans, values[i], left * spans, right * spans));
        }
        return of(points);
    }

    /** Whether it has no points, and so no effect. */
    public boolean isNone() {
        return points.isEmpty();
    }

    /** The exact value at {@code x}; 1 without points. */
    public double at(double x) {
        if (isNone()) {
            return 1;
        }
        int next = 0;
        while (next < points.size() && points.get(next).x <= x) {
            next++;
        }
        if (next == 0 || next == points.size()) {
            return points.get(Math.max(0, next - 1)).y;
        }
        Point from = points.get(next - 1);
        Point to = points.get(next);
        double width = to.x - from.x;
        double t = (x - from.x) / width;
        double rest = 1 - t;
        return rest * rest * (rest * from.y + t * (3 * from.y + from.right * width))
                + t * t * (t * to.y + rest * (3 * to.y - to.left * width));
    }
}
