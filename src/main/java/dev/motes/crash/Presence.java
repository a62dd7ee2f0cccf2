package dev.motes.crash;

import dev.motes.browser.Locks;
import dev.motes.browser.Machine;
import dev.motes.browser.Scripts;
import dev.motes.tools.internal.Capture;
import dev.motes.tools.internal.IndexedRecords;
import dev.motes.tools.internal.PageLogs;
import dev.motes.tools.internal.Stacks;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLDocument;

/**
 * Keeps this page's record true, and holds its lock while it runs. A crash fires no event, but it frees the lock and
 * leaves a record that still says "on screen".
 */
final class Presence {
    private static final int LONGEST_ERROR = 8000;

    private final String key;
    private final Map<String, String> environment;
    private final IndexedRecords records = PageLogs.records();
    private String error = "";

    /** Whether the page has been left or frozen, perhaps to come back. */
    private boolean away;

    private boolean wanted;

    /** Gives the lock back; null while it is not held. */
    private @Nullable Runnable release;

    /** False where there are no locks, and so no telling a crash from another tab. */
    boolean locks = Locks.exist();

    Presence(String key, Map<String, String> environment) {
        this.key = key;
        this.environment = environment;
    }

    /** Tells when the record is stored. */
    void start(Runnable started) {
        HTMLDocument document = HTMLDocument.current();
        document.onEvent("visibilitychange", event -> saveAtOnce());
        Window.current().onEvent("pagehide", event -> leave());
        document.onEvent("freeze", event -> leave());
        Window.current().onEvent("pageshow", event -> arrive(() -> {}));
        document.onEvent("resume", event -> arrive(() -> {}));
        Window.current().onEvent("error", this::failed);
        Window.current().onEvent("unhandledrejection", this::failed);
        arrive(started);
    }

    /** The lock comes first: a record that says "on screen" without it would be a crash to any other tab. */
    private void arrive(Runnable done) {
        away = false;
        if (wanted || !locks) {
            save(done);
            return;
        }
        wanted = true;
        Locks.request(
                        key,
                        false,
                        granted -> new JSPromise<>((resolve, reject) -> {
                            release = () -> resolve.accept(JSBoolean.valueOf(true));
                            if (away) {
                                leave();
                            }
                            save(done);
                        }))
                .catchError(denied -> {
                    locks = false;
                    save(done);
                    return JSBoolean.valueOf(false);
                });
    }

    /** A page that held a lock could not enter the back/forward cache. */
    private void leave() {
        away = true;
        saveAtOnce();
        if (release != null) {
            release.run();
            release = null;
            wanted = false;
        }
    }

    private void failed(Event event) {
        if (error.isEmpty()) {
            JSObject thrown = Capture.thrownBy(event);
            error = (Scripts.describe(thrown) + "\n" + Stacks.framesOf(Scripts.stackOf(thrown))).trim();
            error = error.substring(0, Math.min(error.length(), LONGEST_ERROR));
            saveAtOnce();
        }
    }

    private void saveAtOnce() {
        save(() -> {});
        records.spill();
    }

    private void save(Runnable done) {
        boolean onScreen = !away && Machine.isVisible() && (release != null || !locks);
        Map<String, @Nullable String> change = new HashMap<>();
        change.put(key, new VisitRecord(onScreen, error, environment).write());
        records.write(change, stored -> done.run());
    }
}
