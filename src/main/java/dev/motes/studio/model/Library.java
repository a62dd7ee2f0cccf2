package dev.motes.studio.model;

import dev.motes.effect.Effect;
import dev.motes.effect.EffectException;
import dev.motes.effect.Rect;
import dev.motes.effect.Warning;
import dev.motes.log.Records;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The user's own effects. Under {@code studio1/}, each has an {@code index/ID} of its time, thumbnail and name, and
 * under {@code work/ID/} its {@code effect} as JSON, its {@code view}, its {@code warnings} and each {@code file/URL}.
 */
public final class Library {
    private static final String INDEX = "studio1/index/";
    private static final String WORK = "studio1/work/";
    private static final String FILE = "file/";

    /** An effect as the gallery lists it. The thumbnail is a data URL, or empty. */
    public record Entry(String id, String name, double time, String thumbnail) {}

    private record Draft(Entry entry, Work work) {}

    private final Records records;

    /** What storage has not confirmed. It is listed and opened like the rest, and tried again with every save. */
    private final Map<String, Draft> unsaved = new LinkedHashMap<>();

    /** The sprites that are stored, by effect, so that an edit does not write them again. */
    private final Map<String, Map<String, String>> storedFiles = new HashMap<>();

    private final Set<String> refused = new HashSet<>();

    public Library(Records records) {
        this.records = records;
    }

    public boolean isAllSaved() {
        return unsaved.isEmpty();
    }

    /** Whether storage has refused an effect that is still not stored. */
    public boolean isRefusing() {
        refused.retainAll(unsaved.keySet());
        return !refused.isEmpty();
    }

    /** Tells {@code done} as each effect's write ends. */
    public void save(Entry entry, Work work, Runnable done) {
        unsaved.put(entry.id, new Draft(entry, work));
        new ArrayList<>(unsaved.values()).forEach(draft -> write(draft, done));
    }

    /** The newest first. */
    public void list(Consumer<List<Entry>> done) {
        records.read(INDEX, true, found -> {
            Map<String, Entry> all = new LinkedHashMap<>();
            found.forEach((key, text) ->
                    all.put(key.substring(INDEX.length()), entryOf(key.substring(INDEX.length()), text)));
            unsaved.forEach((id, draft) -> all.put(id, draft.entry));
            List<Entry> entries = new ArrayList<>(all.values());
            entries.sort((a, b) -> Double.compare(b.time, a.time));
            done.accept(entries);
        });
    }

    /** Its sprites are still to be loaded. What cannot be read stays stored. */
    public void read(String id, Consumer<Work> done, Consumer<String> failed) {
        Draft draft = unsaved.get(id);
        if (draft != null) {
            done.accept(draft.work);
            return;
        }
        String prefix = WORK + id + "/";
        records.read(
                INDEX + id,
                true,
                index -> records.read(prefix, true, found -> {
                    Map<String, String> files = new LinkedHashMap<>();
                    found.forEach((key, content) -> {
                        if (key.startsWith(prefix + FILE)) {
                            files.put(key.substring(prefix.length() + FILE.length()), content);
                        }
                    });
                    String name = entryOf(id, index.getOrDefault(INDEX + id, "")).name;
                    Effect effect;
                    try {
                        effect = Effect.fromJson(found.getOrDefault(prefix + "effect", ""));
                    } catch (EffectException fault) {
                        failed.accept(
                                found.isEmpty()
                                        ? "That effect is no longer in the library."
                                        : name + ": " + fault.getMessage());
                        return;
                    }
                    storedFiles.put(id, files);
                    List<Warning> warnings = warningsOf(found.getOrDefault(prefix + "warnings", ""));
                    done.accept(new Work(
                            name,
                            effect.withWarnings(warnings),
                            files,
                            viewOf(found.getOrDefault(prefix + "view", ""))));
                }));
    }

    public void delete(String id, Runnable done) {
        unsaved.remove(id);
        forget(id);
        records.read(WORK + id + "/", false, found -> {
            Map<String, @Nullable String> changes = new LinkedHashMap<>();
            found.keySet().forEach(key -> changes.put(key, null));
            changes.put(INDEX + id, null);
            records.write(changes, stored -> {
                // There may be room for them now.
                new ArrayList<>(unsaved.values()).forEach(draft -> write(draft, done));
                done.run();
            });
        });
    }

    /** Another tab may have changed or deleted it. */
    public void forget(String id) {
        storedFiles.remove(id);
    }

    private void write(Draft draft, Runnable done) {
        Entry entry = draft.entry;
        Work work = draft.work;
        String prefix = WORK + entry.id + "/";
        Map<String, String> before = storedFiles.getOrDefault(entry.id, Map.of());
        Map<String, @Nullable String> changes = new LinkedHashMap<>();
        for (String url : before.keySet()) {
            if (!work.files().containsKey(url)) {
                changes.put(prefix + FILE + url, null);
            }
        }
        work.files().forEach((url, content) -> {
            if (!content.equals(before.get(url))) {
                changes.put(prefix + FILE + url, content);
            }
        });
        Rect view = work.view();
        StringBuilder warnings = new StringBuilder();
        for (Warning warning : work.effect().warnings()) {
            warnings.append(line(warning.node()) + line(warning.property()) + line(warning.message()));
        }
        changes.put(prefix + "effect", work.effect().toJson());
        changes.put(prefix + "view", line(view.x()) + line(view.y()) + line(view.width()) + line(view.height()));
        changes.put(prefix + "warnings", warnings.toString());
        changes.put(INDEX + entry.id, line(entry.time) + line(entry.thumbnail) + line(entry.name));
        // Until this write is confirmed, a later one must not count on any sprite being there.
        Map<String, String> unsure = new HashMap<>(before);
        unsure.putAll(work.files());
        unsure.replaceAll((url, content) -> "");
        storedFiles.put(entry.id, unsure);
        records.write(changes, stored -> {
            if (!stored) {
                refused.add(entry.id);
            } else if (draft.equals(unsaved.get(entry.id))) {
                unsaved.remove(entry.id);
                refused.remove(entry.id);
                storedFiles.put(entry.id, work.files());
            }
            done.run();
        });
    }

    private static Entry entryOf(String id, String text) {
        List<String> lines = linesOf(text);
        return lines.size() < 3
                ? new Entry(id, "Untitled", 0, "")
                : new Entry(id, lines.get(2), Decimals.parse(lines.get(0)), lines.get(1));
    }

    private static Rect viewOf(String text) {
        double[] parts = new double[4];
        List<String> lines = linesOf(text);
        for (int i = 0; i < parts.length; i++) {
            parts[i] = i < lines.size() ? Decimals.parse(lines.get(i)) : Double.NaN;
        }
        return Double.isNaN(parts[0] + parts[1] + parts[2] + parts[3])
                ? Rect.NONE
                : new Rect(parts[0], parts[1], parts[2], parts[3]);
    }

    private static List<Warning> warningsOf(String text) {
        List<Warning> warnings = new ArrayList<>();
        List<String> lines = linesOf(text);
        for (int i = 0; i + 2 < lines.size(); i += 3) {
            warnings.add(new Warning(lines.get(i), lines.get(i + 1), lines.get(i + 2)));
        }
        return warnings;
    }

    private static String line(double number) {
        return line(Decimals.format(number));
    }

    private static String line(String text) {
        return text.replace('\n', ' ') + "\n";
    }

    private static List<String> linesOf(String text) {
        List<String> lines = new ArrayList<>();
        for (int from = 0, end; (end = text.indexOf('\n', from)) >= 0; from = end + 1) {
            lines.add(text.substring(from, end));
        }
        return lines;
    }
}
