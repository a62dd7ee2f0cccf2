package dev.motes.log;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Text by key, kept between visits. Calls take effect in the order that they are made. */
public interface Records {
    /** Stores all of these or none, deleting where the value is null, and then says whether they will survive a crash. */
    void write(Map<String, @Nullable String> changes, Consumer<Boolean> done);

    /** Gives the records whose keys start with a prefix, in order of key. Without {@code values}, their texts are empty. */
    void read(String prefix, boolean values, Consumer<Map<String, String>> done);
}
