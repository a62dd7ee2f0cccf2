package dev.motes.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A report as JSON, in the two parts that are stored apart.
 *
 * @param text all but the screenshot and the attachments
 * @param bulk those two
 */
public record Report(Map<String, @Nullable Object> text, Map<String, @Nullable Object> bulk) {
    public static final int FORMAT = 1;
    public static final int LONGEST_DESCRIPTION = 10_000;

    public String id() {
        return field("id");
    }

    /** Empty where it is missing. */
    public String field(String name) {
        return (bulk.containsKey(name) ? bulk : text).get(name) instanceof String value ? value : "";
    }

    /** What a collector is sent. */
    public Map<String, @Nullable Object> whole() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(text);
        all.put("screenshot", null);
        all.putAll(bulk);
        return all;
    }
}
