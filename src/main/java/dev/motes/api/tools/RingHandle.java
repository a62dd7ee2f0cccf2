package dev.motes.api.tools;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import dev.motes.api.JsValues;
import org.jspecify.annotations.Nullable;
import dev.motes.log.RingAppender;

/** A ring of recent lines, as JavaScript holds it. */
public final class RingHandle extends AppenderHandle {
    private final RingAppender ring;

    RingHandle(RingAppender ring) {
        super(ring);
        this.ring = ring;
    }

    @JSExport
    public @Nullable JSObject lines() {
        return JsValues.toJs(ring.lines());
    }
}
