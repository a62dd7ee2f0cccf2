package dev.motes.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records that last as long as the program: for tests, and for when the browser denies its storage. */
public final class MemoryRecords implements Records {
    private final Map<String, String> records = new HashMap<>();

    /** Starts empty. */
    public MemoryRecords() {}

    @Override
    public void write(Map<String, @Nullable String> changes, Consumer<Boolean> done) {
        for (Map.Entry<String, @Nullable String> change : changes.entrySet()) {
            String value = change.getValue();
            if (value == null) {
                records.remove(change.getKey());
            } else {
                records.put(change.getKey(), value);
            }
        }
        done.accept(true);
    }

    @Override
    public void read(String prefix, boolean values, Consumer<Map<String, String>> done) {
        List<String> keys = new ArrayList<>(records.keySet());
        keys.removeIf(key -> !key.startsWith(prefix));
        keys.sort(String::compareTo);
        Map<String, String> found = new LinkedHashMap<>();
        for (String key : keys) {
            found.put(key, values ? records.getOrDefault(key, "") : "");
        }
        done.accept(found);
    }
}
