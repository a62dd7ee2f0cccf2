package dev.motes.effect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A colour that changes from 0 to 1, flat outside its stops.
 *
 * @param stops in order of offset
 * @param space where colours are blended
 * @param texels 0 to follow the gradient exactly; else the width of the texture that Godot's GPU node reads it from
 * @param hdr whether that texture keeps channels outside 0 to 1, and more than 8 bits
 */
public record Gradient(List<Stop> stops, Interpolation interpolation, Space space, int texels, boolean hdr) {
    /** No gradient. */
    public static final Gradient NONE = of(List.of());

    /** The colour at one offset. */
    public record Stop(double offset, Color color) {}

    /** How the colour runs between stops. */
    public enum Interpolation {
        LINEAR,
        CONSTANT,
        CUBIC
    }

    /** The colour space to blend in. */
    public enum Space {
        SRGB,
        LINEAR,
        OKLAB
    }

    /** Copies the stops and sorts them. */
    public Gradient {
        List<Stop> sorted = new ArrayList<>(stops);
        sorted.sort((a, b) -> Double.compare(a.offset, b.offset));
        stops = Collections.unmodifiableList(sorted);
    }

    /** A plain blend between the stops. */
    public static Gradient of(List<Stop> stops) {
        return new Gradient(stops, Interpolation.LINEAR, Space.SRGB, 0, false);
    }

    /** A plain blend between evenly spaced colours. */
    public static Gradient even(Color... colors) {
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < colors.length; i++) {
            stops.add(new Stop((double) i / Math.max(1, colors.length - 1), colors[i]));
        }
        return of(stops);
    }

    /** Whether it has no stops, and so no effect. */
    public boolean isNone() {
        return stops.isEmpty();
    }

    /** The exact colour at {@code offset}; white without stops. */
    public Color at(double offset) {
        if (isNone()) {
            return Color.WHITE;
        }
        int next = 0;
        while (next < stops.size() && stops.get(next).offset <= offset) {
            next++;
        }
        if (next == 0 || next == stops.size() || interpolation == Interpolation.CONSTANT) {
            return stop(next - 1).color;
        }
        double t = (offset - stop(next - 1).offset) / (stop(next).offset - stop(next - 1).offset);
        // The Catmull-Rom weights of the four stops around; a straight blend uses the middle two.
        double[] weights = interpolation == Interpolation.LINEAR
                ? new double[] {0, 1 - t, t, 0}
                : new double[] {
                    t * (t * (2 - t) - 1) / 2,
                    1 + t * t * (3 * t - 5) / 2,
                    t * (t * (4 - 3 * t) + 1) / 2,
                    t * t * (t - 1) / 2
                };
        double[] sum = new double[4];
        for (int i = 0; i < 4; i++) {
            if (weights[i] != 0) {
                double[] channels = ColorSpaces.into(space, stop(next - 2 + i).color);
                for (int c = 0; c < 4; c++) {
                    sum[c] += weights[i] * channels[c];
                }
            }
        }
        return ColorSpaces.from(space, sum);
    }

    private Stop stop(int index) {
        return stops.get(Math.max(0, Math.min(stops.size() - 1, index)));
    }
}
