package dev.motes.effect.internal;

import dev.motes.effect.Color;
import dev.motes.effect.Rect;
import dev.motes.effect.Vector;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON forms of vectors, rectangles and colours. */
public final class PlainJson {
    private PlainJson() {}

    /** {@code [x, y]}, {@code [x, y, z]} or {@code {x, y}}; a z that is left out is {@code absentZ}. */
    public static Vector vector(@Nullable Object json, double absentZ) {
        if (json instanceof Map) {
            Fields fields = new Fields(json, "x", "y", "z");
            return new Vector(
                    fields.get("x", Expect::number), fields.get("y", Expect::number), fields.number("z", absentZ));
        }
        double[] parts = Expect.numbers(json, 2, 3, "[x, y]");
        return new Vector(parts[0], parts[1], parts.length > 2 ? parts[2] : absentZ);
    }

    public static Object write(Vector vector, double absentZ) {
        return vector.z() == absentZ
                ? Tree.numbers(vector.x(), vector.y())
                : Tree.numbers(vector.x(), vector.y(), vector.z());
    }

    public static Rect rect(@Nullable Object json) {
        if (json == null) {
            return Rect.NONE;
        }
        double[] parts = Expect.numbers(json, 4, 4, "[x, y, width, height]");
        return new Rect(parts[0], parts[1], parts[2], parts[3]);
    }

    public static @Nullable Object write(Rect rect) {
        return rect.isEmpty() ? null : Tree.numbers(rect.x(), rect.y(), rect.width(), rect.height());
    }

    public static Color color(@Nullable Object json) {
        if (json instanceof String text) {
            return Color.of(text);
        }
        double[] parts = Expect.numbers(json, 3, 4, "a colour such as \"#ff8800\" or [1, 0.5, 0, 1]");
        return new Color(parts[0], parts[1], parts[2], parts.length > 3 ? parts[3] : 1);
    }

    public static Object write(Color color) {
        return Tree.numbers(color.r(), color.g(), color.b(), color.a());
    }
}
