package dev.motes.overlay;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One value that the overlay can show.
 *
 * @param id what it is enabled, supplied and exported by, such as {@code fps}
 * @param category the section that it stands in
 * @param format how a value is written; see {@code Widget.format}
 * @param interval the milliseconds between two readings
 * @param graph whether its recent values are drawn as well
 * @param value gives a number, text, a boolean, or null where there is none, which shows as "n/a"
 */
public record Monitor(
        String id,
        String category,
        String label,
        String format,
        int interval,
        boolean graph,
        Supplier<@Nullable Object> value) {
    /** A plain one in the category {@code custom}, read four times a second. */
    public static Monitor of(String id, String label, Supplier<@Nullable Object> value) {
        return new Monitor(id, "custom", label, "{}", 250, false, value);
    }
}
