package dev.motes.server.store;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a report is about. */
public enum Category {
    BUG,
    SUGGESTION,
    OTHER;

    /** The category of that name in any case, or null. */
    public static @Nullable Category named(@Nullable String name) {
        return Arrays.stream(values())
                .filter(value -> value.name().equalsIgnoreCase(name))
                .findAny()
                .orElse(null);
    }

    /** Its name in the database, in addresses and in exports. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return name().charAt(0) + key().substring(1);
    }
}
