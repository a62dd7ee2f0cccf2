package dev.motes.report;

import dev.motes.settings.Vector2;
import dev.motes.settings.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Java values that a game may show or report, beside JSON's own. Calling {@code toString} on any other would add the
 * class library's printing of doubles, 10 KB, to the module.
 */
public final class JavaValues {
    private JavaValues() {}

    /** An enum as its name; a collection, an array or a vector as a list of the same items; anything else as it is. */
    public static @Nullable Object simplify(@Nullable Object value) {
        if (value instanceof Collection<?> collection) {
            return value instanceof List ? value : new ArrayList<>(collection);
        } else if (value instanceof Object[] objects) {
            return Arrays.asList(objects);
        } else if (value instanceof Vector2 vector) {
            return Arrays.asList(vector.x(), vector.y());
        } else if (value instanceof Vector3 vector) {
            return Arrays.asList(vector.x(), vector.y(), vector.z());
        } else if (value instanceof double[] numbers) {
            List<Object> items = new ArrayList<>();
            for (double number : numbers) {
                items.add(number);
            }
            return items;
        } else if (value instanceof int[] numbers) {
            List<Object> items = new ArrayList<>();
            for (int number : numbers) {
                items.add(number);
            }
            return items;
        }
        return value instanceof Enum<?> constant ? constant.name() : value;
    }
}
