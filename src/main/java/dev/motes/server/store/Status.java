package dev.motes.server.store;

import org.jspecify.annotations.Nullable;

/** What the developer did about a report. All but {@link #NEW} count as acted on. */
public enum Status implements Keyed {
    NEW,
    ACCEPTED,
    RESOLVED,
    DISMISSED;

    /** The status of that name in any case, or null. */
    public static @Nullable Status named(@Nullable String name) {
        return Keyed.named(values(), name);
    }
}
