package dev.motes.api;

import dev.motes.browser.Page;
import dev.motes.effect.internal.Expect;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.events.EventTarget;

/** A handle that has events, through a real {@code EventTarget} that is made when the first listener comes. */
public abstract class Events {
    private final String[] types;
    private @Nullable EventTarget target;

    protected Events(String... types) {
        this.types = types;
    }

    @JSExport
    public void addEventListener(JSObject type, JSObject listener, JSObject options) {
        target = target == null ? Page.eventTarget() : target;
        listen(target, Expect.oneOf(JsValues.toJava(type), types), listener, options);
    }

    @JSExport
    public void removeEventListener(JSObject type, JSObject listener) {
        if (target != null) {
            forget(target, type, listener);
        }
    }

    protected boolean isHeard() {
        return target != null;
    }

    /** Returns false if a listener cancelled it. */
    protected boolean dispatch(String type, @Nullable JSObject detail) {
        return target == null || Page.dispatch(target, type, detail);
    }

    @JSBody(
            params = {"target", "type", "listener", "options"},
            script = "target.addEventListener(type, listener, options);")
    private static native void listen(EventTarget target, String type, JSObject listener, JSObject options);

    @JSBody(
            params = {"target", "type", "listener"},
            script = "target.removeEventListener(type, listener);")
    private static native void forget(EventTarget target, JSObject type, JSObject listener);
}
