package dev.motes.tools.internal;

import dev.motes.browser.Page;
import dev.motes.settings.KeyValueStore;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Storage;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.dom.events.StorageEvent;

/** localStorage. Even naming it throws where storage is denied, so each call asks for it anew. */
public final class LocalStore implements KeyValueStore {
    /** Tells of each key that another tab changes, and null when it clears them all. */
    public static void watch(Consumer<@Nullable String> listener) {
        if (Page.exists()) {
            Window.current().onEvent("storage", (StorageEvent event) -> listener.accept(event.getKey()));
        }
    }

    @Override
    public @Nullable String get(String key) {
        return Storage.getLocalStorage().getItem(key);
    }

    @Override
    public void put(String key, @Nullable String value) {
        if (value == null) {
            Storage.getLocalStorage().removeItem(key);
        } else {
            Storage.getLocalStorage().setItem(key, value);
        }
    }

    @Override
    public List<String> keys() {
        return Arrays.asList(JSObjects.keys(Storage.getLocalStorage()));
    }
}
