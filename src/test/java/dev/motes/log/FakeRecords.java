package dev.motes.log;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Records whose writes can be refused, or held back. */
final class FakeRecords implements Records {
    final MemoryRecords memory = new MemoryRecords();
    final ArrayDeque<Runnable> held = new ArrayDeque<>();
    boolean slow;

    /** A full storage still deletes. */
    boolean full;

    int charactersWritten;

    @Override
    public void write(Map<String, String> changes, Consumer<Boolean> done) {
        held.add(() -> {
            if (full && changes.values().stream().anyMatch(text -> text != null)) {
                done.accept(false);
            } else {
                changes.values().forEach(text -> charactersWritten += text == null ? 0 : text.length());
                memory.write(changes, done);
            }
        });
        if (!slow) {
            finish();
        }
    }

    @Override
    public void read(String prefix, boolean values, Consumer<Map<String, String>> done) {
        held.add(() -> memory.read(prefix, values, done));
        if (!slow) {
            finish();
        }
    }

    void finish() {
        while (!held.isEmpty()) {
            held.removeFirst().run();
        }
    }

    Map<String, String> all() {
        Map<String, String> all = new LinkedHashMap<>();
        memory.read("", true, all::putAll);
        return all;
    }

    /** What a crash now would leave. */
    String text() {
        return String.join("", all().values());
    }
}
