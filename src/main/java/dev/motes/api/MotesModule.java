package dev.motes.api;

import org.teavm.jso.JSExport;

/** The exports of {@code motes.js} and {@code motes-wasm.js}. */
public final class MotesModule {
    private MotesModule() {}

    /** Runs when the module is imported, also where there is no page. */
    public static void main(String[] args) {}

    /** Returns the release of Motes. */
    @JSExport
    public static String version() {
        return "0.1.0";
    }
}
