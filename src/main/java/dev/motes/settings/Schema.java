package dev.motes.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A section's settings, declared once.
 *
 * <pre>{@code
 * Field<Double> volume = Field.of("volume", 0.8).withRange(0, 1, 0.05).withLabel("Volume");
 * Section audio = settings.declare(Schema.of("audio", volume));
 * audio.set(volume, audio.get(volume) / 2);
 * }</pre>
 *
 * @param migrations the first turns the saved values of version 1 into those of version 2, and so on
 */
public record Schema(String section, List<Field<?>> fields, List<UnaryOperator<Map<String, Object>>> migrations) {
    /** Refuses a key that is given twice, and a default that its own field would refuse. */
    public Schema {
        fields = Collections.unmodifiableList(new ArrayList<>(fields));
        migrations = Collections.unmodifiableList(new ArrayList<>(migrations));
        Map<String, Field<?>> byKey = new HashMap<>();
        for (Field<?> field : fields) {
            String fault = byKey.put(field.key(), field) == null
                    ? field.faultOf(field.defaultValue())
                    : "it is declared twice.";
            if (!fault.isEmpty()) {
                throw new SettingsException(section + "." + field.key() + ": " + fault);
            }
        }
    }

    /** Version 1 of a section. */
    public static Schema of(String section, Field<?>... fields) {
        return new Schema(section, Arrays.asList(fields), new ArrayList<>());
    }

    /** A copy one version higher. The migration gets only what the player changed, and returns what to keep. */
    public Schema withMigration(UnaryOperator<Map<String, Object>> migration) {
        List<UnaryOperator<Map<String, Object>>> more = new ArrayList<>(migrations);
        more.add(migration);
        return new Schema(section, fields, more);
    }

    /** One more than its migrations. */
    public int version() {
        return migrations.size() + 1;
    }

    @Nullable
    Field<?> field(String key) {
        for (Field<?> field : fields) {
            if (field.key().equals(key)) {
                return field;
            }
        }
        return null;
    }

    /** Brings values of an older version up to this one. */
    Map<String, Object> migrate(Map<String, Object> values, int from) {
        Map<String, Object> current = values;
        for (int version = from; version < version(); version++) {
            current = migrations.get(version - 1).apply(new LinkedHashMap<>(current));
        }
        return current;
    }
}
