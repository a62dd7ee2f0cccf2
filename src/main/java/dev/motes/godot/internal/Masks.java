package dev.motes.godot.internal;

import dev.motes.effect.Color;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Limits;
import dev.motes.effect.Props;
import dev.motes.effect.Shape;
import dev.motes.effect.Vector;
import java.util.ArrayList;
import java.util.List;

/** Reads emission points with their normals and colours: packed arrays on a CPU node, textures in a process material. */
final class Masks {
    private Masks() {}

    static EffectNode read(EffectNode node, GodotObject source, boolean cpu) {
        Shape shape = node.get(Props.EMISSION_SHAPE);
        if (shape != Shape.POINTS && shape != Shape.DIRECTED_POINTS) {
            return node;
        }
        List<Vector> points = vectors(list(source, cpu, "point", 2));
        List<Vector> normals = shape == Shape.POINTS ? new ArrayList<>() : vectors(list(source, cpu, "normal", 2));
        if (!cpu && shape == Shape.DIRECTED_POINTS && source.get("emission_normal_texture") == null) {
            // Godot reads zeros from a texture that is not there, and a zero normal leaves no velocity.
            if (points.isEmpty()) {
                points.add(Vector.of(0, 0));
            }
            while (normals.size() < points.size()) {
                normals.add(Vector.of(0, 0));
            }
        }
        List<Color> colors = list(source, cpu, "color", 4);
        return node.with(Props.EMISSION_POINTS, points)
                .with(Props.EMISSION_NORMALS, normals.size() == points.size() ? normals : new ArrayList<>())
                .with(Props.EMISSION_COLORS, colors.size() == points.size() ? colors : new ArrayList<>());
    }

    /** Points and normals come as colours too, with x in red and y in green. */
    private static List<Color> list(GodotObject source, boolean cpu, String what, int stride) {
        List<Color> items = new ArrayList<>();
        if (cpu) {
            Setting array = source.get("emission_" + what + "s");
            double[] numbers = array == null ? new double[0] : array.packed(stride, Limits.AMOUNT);
            for (int i = 0; i < numbers.length; i += stride) {
                items.add(stride == 4 ? Setting.color(numbers, i / 4) : new Color(numbers[i], numbers[i + 1], 0, 1));
            }
        } else {
            Image image = Image.of(source.resource("emission_" + what + "_texture"));
            int count = image == null
                    ? 0
                    : Math.min(image.size(), source.whole("emission_point_count", 1, 1, Limits.AMOUNT));
            source.conversion.spend(count);
            for (int i = 0; image != null && i < count; i++) {
                items.add(image.at(i));
            }
        }
        return items;
    }

    private static List<Vector> vectors(List<Color> items) {
        List<Vector> vectors = new ArrayList<>();
        for (Color item : items) {
            vectors.add(new Vector(item.r(), item.g(), item.b()));
        }
        return vectors;
    }
}
