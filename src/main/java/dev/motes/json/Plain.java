package dev.motes.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a named JSON value as one type, for the tools. A fault is an {@link IllegalArgumentException}. */
public final class Plain {
    private Plain() {}

    public static IllegalArgumentException fault(String name, @Nullable Object found, String wanted) {
        return new IllegalArgumentException(
                name + ": expected " + wanted + ", but found " + JsonWriter.excerpt(found) + ".");
    }

    /** A map of keys and values given in turn. A null value is left out. */
    public static Map<String, @Nullable Object> of(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            if (keysAndValues[i] instanceof String key && keysAndValues[i + 1] != null) {
                map.put(key, keysAndValues[i + 1]);
            }
        }
        return map;
    }

    public static String text(String name, @Nullable Object json) {
        if (json instanceof String text) {
            return text;
        }
        throw fault(name, json, "text");
    }

    public static boolean flag(String name, @Nullable Object json) {
        if (json instanceof Boolean flag) {
            return flag;
        }
        throw fault(name, json, "true or false");
    }

    public static double number(String name, @Nullable Object json, double min, double max) {
        if (json instanceof Number number && number.doubleValue() >= min && number.doubleValue() <= max) {
            return number.doubleValue();
        }
        throw fault(name, json, "a number from " + Numbers.format(min) + " to " + Numbers.format(max));
    }

    public static List<?> list(String name, @Nullable Object json) {
        if (json instanceof List<?> list) {
            return list;
        }
        throw fault(name, json, "a list");
    }

    public static List<String> texts(String name, @Nullable Object json) {
        List<String> texts = new ArrayList<>();
        list(name, json).forEach(item -> texts.add(text(name, item)));
        return texts;
    }

    @SuppressWarnings("unchecked") // JSON's keys are text
    public static Map<String, @Nullable Object> object(String name, @Nullable Object json) {
        if (json instanceof Map<?, ?> map) {
            return (Map<String, @Nullable Object>) map;
        }
        throw fault(name, json, "an object");
    }
}
