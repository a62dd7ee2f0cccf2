package dev.motes.crash;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.log.MemoryRecords;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The records and locks that pages share. Locks are granted only when a test lets things settle. */
final class Origin {
    static final Map<String, String> ENVIRONMENT = Map.of("version", "1.2");

    final MemoryRecords records = new MemoryRecords();
    final Map<String, Tab> holders = new HashMap<>();
    final ArrayDeque<Runnable> tasks = new ArrayDeque<>();
    boolean hasLocks = true;
    boolean deniesLocks;
    Runnable recover = () -> {};
    private int visits;

    Tab open() {
        Tab tab = new Tab("game");
        settle();
        return tab;
    }

    void settle() {
        while (!tasks.isEmpty()) {
            tasks.removeFirst().run();
        }
    }

    Map<String, String> stored() {
        Map<String, String> all = new HashMap<>();
        records.read("", true, all::putAll);
        return all;
    }

    /** One page load. */
    final class Tab implements PageLocks {
        final String visit = "visit" + ++visits;
        final Presence presence;
        boolean visible = true;
        private final List<Crash> verdicts = new ArrayList<>();

        Tab(String app) {
            String prefix = VisitRecord.prefixOf(app);
            presence =
                    new Presence(prefix + visit, ENVIRONMENT, records, () -> {}, hasLocks ? this : null, () -> visible);
            presence.arrive(
                    () -> new Inquest(prefix, records, recover, presence.locks).hold(prefix + visit, verdicts::add));
        }

        Crash previous() {
            assertThat(verdicts).hasSize(1);
            return verdicts.get(0);
        }

        void show(boolean shown) {
            visible = shown;
            presence.saveAtOnce();
        }

        void die() {
            holders.values().removeIf(this::equals);
        }

        @Override
        public void request(String name, boolean ifFree, Consumer<Runnable> granted, Runnable refused) {
            tasks.add(() -> {
                if (deniesLocks || holders.putIfAbsent(name, this) != null) {
                    refused.run();
                } else {
                    tasks.add(() -> granted.accept(() -> holders.remove(name)));
                }
            });
        }
    }
}
