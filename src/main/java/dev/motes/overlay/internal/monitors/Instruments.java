package dev.motes.overlay.internal.monitors;

import dev.motes.overlay.Monitor;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The built-in monitors of one overlay. Nothing is measured yet, so each reads n/a. */
public final class Instruments {
    public static final List<String> PRESETS =
            List.of("minimal", "essential", "performance", "memory", "rendering", "system", "display", "full");

    public List<Monitor> catalogue() {
        return List.of(new Monitor("fps", "performance", "FPS", "{.0}", 250, false, () -> null));
    }

    public static List<String> preset(String name, List<Monitor> all) {
        return List.of("fps");
    }

    public void frame(double now) {}

    public void rest() {}

    public void dispose() {}

    public void begin(boolean draw) {}

    public void end(boolean draw) {}

    public void setStage(@Nullable JSObject link) {}

    public void watchGl(JSObject context) {}

    public void setAudio(JSObject audioContext) {}

    public void setDebug(boolean debug) {}

    public void supply(String id, Supplier<@Nullable Object> value) {}
}
