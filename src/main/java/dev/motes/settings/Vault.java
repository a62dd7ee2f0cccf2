package dev.motes.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The player's saved values. It migrates old ones, and sets aside what it cannot use before anything replaces that. */
final class Vault {
    final Shelf shelf;
    final Map<String, Schema> schemas = new HashMap<>();
    private final Consumer<String> warnings;
    private final Map<String, String> reported = new HashMap<>();

    Vault(Shelf shelf, Consumer<String> warnings) {
        this.shelf = shelf;
        this.warnings = warnings;
    }

    /** Null when there is none that can be used. */
    @Nullable
    Saved read(String section, String key) {
        Saved saved = examine(section, key);
        return saved == null || saved.fault().isEmpty() ? saved : null;
    }

    /** Null removes it. Returns whether it reached the storage. */
    boolean write(String section, String key, @Nullable Saved value, boolean durably) {
        String place = shelf.keyOf(section, key);
        Saved old = examine(section, key);
        boolean safe = durably;
        // While a copy is in memory only, the storage must keep the original.
        int copy = 1;
        for (; shelf.get(shelf.keyOf(section, key, Integer.toString(copy))) != null; copy++) {
            safe = safe && shelf.retry(shelf.keyOf(section, key, Integer.toString(copy)));
        }
        if (old != null && !old.fault().isEmpty()) {
            safe = shelf.put(
                    shelf.keyOf(section, key, Integer.toString(copy)),
                    old.fault().replace('\n', ' ') + "\n" + shelf.get(place),
                    safe);
        }
        return shelf.put(place, value == null ? null : Saved.write(value.version(), value.value()), safe);
    }

    /** The keys that a section has anything under. */
    List<String> keysOf(String section) {
        List<String> keys = new ArrayList<>();
        for (List<String> parts : shelf.list(2)) {
            if (parts.get(0).equals(section)) {
                keys.add(parts.get(1));
            }
        }
        return keys;
    }

    /** Brings a section's older values up to a schema. Where that fails they stay as they are, and count as unusable. */
    void migrate(Schema schema) {
        String section = schema.section();
        schemas.remove(section);
        List<String> oldKeys = new ArrayList<>();
        Map<String, Object> migrated = new LinkedHashMap<>();
        // Where values of several versions end up under one key, the later version's wins.
        for (int version = 1; version < schema.version(); version++) {
            Map<String, Object> old = valuesOf(section, version);
            try {
                Map<String, Object> values = old.isEmpty() ? old : schema.migrate(old, version);
                values.values().forEach(Values::toJson);
                migrated.putAll(values);
                oldKeys.addAll(old.keySet());
            } catch (RuntimeException failure) {
                warnings.accept("The settings " + section + " could not be migrated from version " + version + ": "
                        + failure.getMessage());
            }
        }
        replace(section, oldKeys, migrated, schema.version());
        schemas.put(section, schema);
    }

    private Map<String, Object> valuesOf(String section, int version) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String key : keysOf(section)) {
            Saved saved = read(section, key);
            if (saved != null && saved.version() == version) {
                values.put(key, saved.value());
            }
        }
        return values;
    }

    /** The old values go only once all the new are safe: so keys that were free are written first. */
    private void replace(String section, List<String> oldKeys, Map<String, Object> migrated, int version) {
        boolean safe = true;
        for (Map.Entry<String, Object> value : migrated.entrySet()) {
            if (read(section, value.getKey()) == null) {
                safe &= write(section, value.getKey(), new Saved(version, value.getValue(), ""), safe);
            }
        }
        for (String key : oldKeys) {
            Object value = migrated.get(key);
            if (value != null) {
                safe &= write(section, key, new Saved(version, value, ""), safe);
            }
        }
        for (String key : oldKeys) {
            if (migrated.get(key) == null) {
                write(section, key, null, safe);
            }
        }
    }

    List<KeptAside> keptAside() {
        List<KeptAside> kept = new ArrayList<>();
        for (List<String> parts : shelf.list(3)) {
            String text = "" + shelf.get(shelf.keyOf(parts.get(0), parts.get(1), parts.get(2)));
            int end = text.indexOf('\n');
            kept.add(new KeptAside(
                    parts.get(0), parts.get(1), text.substring(0, Math.max(0, end)), text.substring(end + 1)));
        }
        for (List<String> parts : shelf.list(2)) {
            Saved saved = examine(parts.get(0), parts.get(1));
            if (saved != null && !saved.fault().isEmpty()) {
                kept.add(new KeptAside(
                        parts.get(0),
                        parts.get(1),
                        saved.fault(),
                        "" + shelf.get(shelf.keyOf(parts.get(0), parts.get(1)))));
            }
        }
        return kept;
    }

    /** Reads from the storage every time, which other tabs write to. */
    private @Nullable Saved examine(String section, String key) {
        String place = shelf.keyOf(section, key);
        String text = shelf.get(place);
        if (text == null) {
            return null;
        }
        Saved saved = Saved.read(text).under(schemas.get(section), key);
        if (!saved.fault().isEmpty() && !text.equals(reported.put(place, text))) {
            warnings.accept("The saved setting " + section + "." + key + " is kept aside, and its default used: "
                    + saved.fault());
        }
        return saved;
    }
}
