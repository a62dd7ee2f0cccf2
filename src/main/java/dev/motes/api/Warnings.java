package dev.motes.api;

import dev.motes.browser.Page;
import dev.motes.effect.Warning;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSString;

/** Tells the page of the engine's warnings, so that the tools can log them. */
final class Warnings {
    private Warnings() {}

    /** With {@code aloud}, the console gets what no listener takes. */
    static void tell(String message, boolean aloud) {
        if (Page.exists() && Page.dispatch(Window.current(), Page.WARNING_EVENT, JSString.valueOf(message)) && aloud) {
            Page.warn("Motes: " + message);
        }
    }

    static void tell(String file, Warning warning, boolean aloud) {
        tell(
                (file.isEmpty() ? "" : file + ": ") + warning.node() + ": " + warning.property() + ": "
                        + warning.message(),
                aloud);
    }
}
