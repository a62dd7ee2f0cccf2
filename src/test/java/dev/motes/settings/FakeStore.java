package dev.motes.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** An origin's localStorage, which can be denied or refuse some writes. */
final class FakeStore implements KeyValueStore {
    final Map<String, String> items = new TreeMap<>();
    final List<String> warnings = new ArrayList<>();
    Predicate<String> hasNoRoomFor = key -> false;
    boolean denied;

    static String keyOf(String section, String key) {
        return "motes.settings:[\"game\",\"" + section + "\",\"" + key + "\"]";
    }

    /** As a new page load does. */
    Settings open() {
        return new Settings("game", this, warnings::add);
    }

    @Override
    public String get(String key) {
        refuseIf(denied);
        return items.get(key);
    }

    @Override
    public void put(String key, String value) {
        refuseIf(denied || (value != null && hasNoRoomFor.test(key)));
        items.compute(key, (same, old) -> value);
    }

    @Override
    public List<String> keys() {
        refuseIf(denied);
        return new ArrayList<>(items.keySet());
    }

    private static void refuseIf(boolean refused) {
        if (refused) {
            throw new IllegalStateException("refused");
        }
    }
}
