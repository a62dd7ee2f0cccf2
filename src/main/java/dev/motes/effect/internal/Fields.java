package dev.motes.effect.internal;

import dev.motes.effect.EffectException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object with a fixed set of keys. A fault in a value is reported under its key. */
public final class Fields {
    private final Map<String, @Nullable Object> values = new HashMap<>();

    /** Refuses anything but an object whose keys are among {@code keys}. */
    public Fields(@Nullable Object json, String... keys) {
        List<String> known = Arrays.asList(keys);
        if (!(json instanceof Map<?, ?> map)) {
            throw Expect.fault(json, "an object such as {" + String.join(", ", known) + "}");
        }
        for (Map.Entry<?, ?> member : map.entrySet()) {
            String written = Expect.text(member.getKey());
            String key = Names.camelCase(written);
            if (!known.contains(key)) {
                throw Names.unknown("key", written, known);
            }
            values.put(key, member.getValue());
        }
    }

    /** Reads one JSON value. */
    public interface Reader<T> {
        T read(@Nullable Object json);
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    /** Reads a value that must be there. */
    public <T> T get(String key, Reader<T> reader) {
        try {
            return reader.read(values.get(key));
        } catch (EffectException fault) {
            throw EffectException.in(key, fault);
        }
    }

    public <T> T get(String key, T absent, Reader<T> reader) {
        return has(key) ? get(key, reader) : absent;
    }

    public <T> @Nullable T optional(String key, Reader<T> reader) {
        return has(key) ? get(key, reader) : null;
    }

    public double number(String key, double absent) {
        return get(key, absent, Expect::number);
    }

    public int whole(String key, int absent, int min, int max) {
        return get(key, absent, json -> Expect.whole(json, min, max));
    }

    public boolean flag(String key, boolean absent) {
        return get(key, absent, Expect::flag);
    }

    public String text(String key, String absent) {
        return get(key, absent, Expect::text);
    }

    public <E> E choice(String key, E absent, E[] choices) {
        return get(key, absent, json -> Expect.choice(json, choices));
    }
}
