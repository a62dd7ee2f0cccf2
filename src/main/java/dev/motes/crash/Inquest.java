package dev.motes.crash;

import dev.motes.browser.Locks;
import dev.motes.tools.internal.IndexedRecords;
import dev.motes.tools.internal.PageLogs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSPromise;

/** Goes through the records that other page loads left, and takes those whose pages are gone. */
final class Inquest {
    private final String prefix;
    private final boolean locks;
    private final IndexedRecords records = PageLogs.records();
    private final List<String> keys = new ArrayList<>();
    private final Consumer<@Nullable Crash> done;

    /** The latest that went wrong so far, without its log. */
    private @Nullable Crash found;

    private Inquest(String prefix, boolean locks, Consumer<@Nullable Crash> done) {
        this.prefix = prefix;
        this.locks = locks;
        this.done = done;
    }

    static void hold(String prefix, String ownKey, boolean locks, Consumer<@Nullable Crash> done) {
        Inquest inquest = new Inquest(prefix, locks, done);
        inquest.records.read(prefix, false, all -> {
            inquest.keys.addAll(all.keySet());
            inquest.keys.remove(ownKey);
            inquest.next(0);
        });
    }

    private void next(int index) {
        if (index == keys.size()) {
            done.accept(found);
        } else if (!locks) {
            claim(keys.get(index), () -> next(index + 1));
        } else {
            // Under the lock, so that of two new tabs only one is told.
            Locks.request(
                            keys.get(index),
                            true,
                            free -> new JSPromise<>((resolve, reject) -> {
                                if (free) {
                                    claim(keys.get(index), () -> resolve.accept(JSBoolean.valueOf(true)));
                                } else {
                                    resolve.accept(JSBoolean.valueOf(false));
                                }
                            }))
                    .onSettled(() -> {
                        next(index + 1);
                        return JSBoolean.valueOf(true);
                    });
        }
    }

    private void claim(String key, Runnable claimed) {
        // A page that closed a moment ago may have got its last word only as far as localStorage.
        records.recover();
        records.read(key, true, current -> {
            VisitRecord record = VisitRecord.read(current.getOrDefault(key, ""));
            if (record.onScreen() && !locks) {
                claimed.run();
                return;
            }
            if (record.onScreen() || !record.error().isEmpty()) {
                found = new Crash(
                        record.onScreen(), record.error(), key.substring(prefix.length()), record.environment(), "");
            }
            Map<String, @Nullable String> removal = new HashMap<>();
            removal.put(key, null);
            records.write(removal, stored -> claimed.run());
        });
    }
}
