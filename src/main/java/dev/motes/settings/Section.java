package dev.motes.settings;

/** The typed view of a declared section. */
public final class Section {
    private final Settings settings;
    private final Schema schema;

    Section(Settings settings, Schema schema) {
        this.settings = settings;
        this.schema = schema;
    }

    /** Where it is saved. */
    public Settings settings() {
        return settings;
    }

    /** What was declared. */
    public Schema schema() {
        return schema;
    }

    /** What the player chose, or else the default. */
    public <T> T get(Field<T> field) {
        return settings.get(schema.section(), field.key(), field.defaultValue());
    }

    /** Saves a value; a {@link SettingsException} if the field refuses it. */
    public <T> void set(Field<T> field, T value) {
        settings.set(schema.section(), field.key(), value);
    }

    /** Gives every setting of the section its default again. */
    public void reset() {
        settings.reset(schema.section());
    }
}
