package dev.motes.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text by key, as localStorage has it. Any call may throw a RuntimeException, when the storage is denied or full. */
public interface KeyValueStore {
    /** Null when there is none. */
    @Nullable
    String get(String key);

    /** Null removes it. */
    void put(String key, @Nullable String value);

    /** Every key. */
    List<String> keys();
}
