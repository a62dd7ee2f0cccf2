package dev.motes.effect.internal;

import dev.motes.json.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the maps and lists that JSON is written from. */
public final class Tree {
    private Tree() {}

    /** A map of keys and values given in turn. A null value is left out. */
    public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        return Plain.of(keysAndValues);
    }

    /** The name of a choice, or null for the first, which is the default. */
    public static @Nullable String unlessFirst(Enum<?> choice) {
        return choice.ordinal() == 0 ? null : Expect.nameOf(choice);
    }

    public static List<Object> numbers(double... values) {
        List<Object> list = new ArrayList<>();
        for (double value : values) {
            list.add(value);
        }
        return list;
    }
}
