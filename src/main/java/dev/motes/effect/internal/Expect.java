package dev.motes.effect.internal;

import dev.motes.effect.EffectException;
import dev.motes.json.JsonWriter;
import dev.motes.json.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a JSON value as one type, or says what it should have been. */
public final class Expect {
    private Expect() {}

    public static EffectException fault(@Nullable Object found, String wanted) {
        return new EffectException("expected " + wanted + ", but found " + JsonWriter.excerpt(found) + ".");
    }

    public static double number(@Nullable Object json) {
        if (json instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw fault(json, "a finite number");
    }

    public static double between(@Nullable Object json, double min, double max) {
        double value = number(json);
        if (value < min || value > max) {
            throw outOfRange(value, min, max);
        }
        return value;
    }

    /** For an argument, whose name the error then starts with. */
    public static double named(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw EffectException.in(name, outOfRange(value, min, max));
        }
        return value;
    }

    public static void coordinates(double x, double y) {
        named("x", x, -1e9, 1e9);
        named("y", y, -1e9, 1e9);
    }

    private static EffectException outOfRange(double value, double min, double max) {
        return fault(value, "a number from " + Numbers.format(min) + " to " + Numbers.format(max));
    }

    public static int whole(@Nullable Object json, double min, double max) {
        double value = between(json, min, max);
        if (value != Math.floor(value)) {
            throw fault(json, "a whole number");
        }
        return (int) value;
    }

    public static boolean flag(@Nullable Object json) {
        if (json instanceof Boolean flag) {
            return flag;
        }
        throw fault(json, "true or false");
    }

    public static String text(@Nullable Object json) {
        if (json instanceof String text) {
            return text;
        }
        throw fault(json, "text in quotes");
    }

    public static List<?> list(@Nullable Object json, String wanted) {
        if (json instanceof List<?> list) {
            return list;
        }
        throw fault(json, wanted);
    }

    @SuppressWarnings("unchecked") // JSON's keys are text
    public static Map<String, @Nullable Object> object(@Nullable Object json, String wanted) {
        if (json instanceof Map<?, ?> map) {
            return (Map<String, @Nullable Object>) map;
        }
        throw fault(json, wanted);
    }

    public static String oneOf(@Nullable Object json, String... choices) {
        String name = text(json);
        if (!Arrays.asList(choices).contains(name)) {
            throw Names.unknown("choice", name, Arrays.asList(choices));
        }
        return name;
    }

    /** A list of {@code fewest} to {@code most} numbers. */
    public static double[] numbers(@Nullable Object json, int fewest, int most, String wanted) {
        List<?> list = list(json, wanted);
        if (list.size() < fewest || list.size() > most) {
            throw fault(json, wanted);
        }
        double[] numbers = new double[list.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(list.get(i));
        }
        return numbers;
    }

    /** One of an enum's constants, by name or by Godot 4's number for it. */
    public static <E> E choice(@Nullable Object json, E[] choices) {
        if (json instanceof Number) {
            return choices[whole(json, 0, choices.length - 1)];
        }
        String name = text(json);
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            names.add(nameOf(choice));
        }
        int index = names.indexOf(Names.camelCase(name));
        if (index < 0) {
            throw Names.unknown("choice", name, names);
        }
        return choices[index];
    }

    /** How an enum's constant is written in JSON. */
    public static String nameOf(Object choice) {
        return Names.camelCase(((Enum<?>) choice).name());
    }
}
