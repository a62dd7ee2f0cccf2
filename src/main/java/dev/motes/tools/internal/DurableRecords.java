package dev.motes.tools.internal;

import dev.motes.log.Records;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records that own up to it where memory stands in for storage. */
public final class DurableRecords implements Records {
    private final IndexedRecords records;

    public DurableRecords(IndexedRecords records) {
        this.records = records;
    }

    @Override
    public void write(Map<String, @Nullable String> changes, Consumer<Boolean> done) {
        records.write(changes, stored -> done.accept(stored && records.isPersistent()));
    }

    @Override
    public void read(String prefix, boolean values, Consumer<Map<String, String>> done) {
        records.read(prefix, values, done);
    }
}
