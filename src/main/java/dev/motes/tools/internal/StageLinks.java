package dev.motes.tools.internal;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A stage's link has no type of its own, so any browser object compiles in its place. */
public final class StageLinks {
    private StageLinks() {}

    public static JSObject checked(JSObject link) {
        if (!isLink(link)) {
            throw new IllegalArgumentException("this is no stage. Give stage.link().");
        }
        return link;
    }

    @JSBody(params = "value", script = "return !!value && !!value.stats;")
    private static native boolean isLink(@Nullable JSObject value);
}
