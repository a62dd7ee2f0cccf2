package dev.motes.studio.model;

import dev.motes.effect.Color;
import dev.motes.effect.Gradient;
import java.util.ArrayList;
import java.util.List;

/** Colours as CSS writes them. */
public final class Colors {
    private Colors() {}

    /** How far beyond white its strongest channel goes; at least 1. */
    public static double brightness(Color color) {
        return Math.max(1, Math.max(color.r(), Math.max(color.g(), color.b())));
    }

    /** {@code #rrggbb}, without its brightness. */
    public static String hex(Color color) {
        double scale = brightness(color);
        return "#" + channel(color.r() / scale) + channel(color.g() / scale) + channel(color.b() / scale);
    }

    public static String css(Color color) {
        return hex(color) + channel(color.a());
    }

    public static Color of(Color hue, double brightness, double alpha) {
        double scale = brightness / brightness(hue);
        return new Color(hue.r() * scale, hue.g() * scale, hue.b() * scale, alpha);
    }

    /** Enough stops, for a CSS gradient, to show any way of blending. */
    public static String stopsOf(Gradient gradient) {
        List<String> stops = new ArrayList<>();
        for (int i = 0; i <= 96; i++) {
            stops.add(css(gradient.at(i / 96.0)));
        }
        return String.join(",", stops);
    }

    private static String channel(double value) {
        return Integer.toHexString(256 + (int) (255 * Math.max(0, Math.min(1, value)) + 0.5))
                .substring(1);
    }
}
