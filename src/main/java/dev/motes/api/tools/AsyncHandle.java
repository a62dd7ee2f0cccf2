package dev.motes.api.tools;

import dev.motes.log.AsyncAppender;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSProperty;

/** An asynchronous wrapper, as JavaScript holds it. */
public final class AsyncHandle extends AppenderHandle {
    private final AsyncAppender async;

    AsyncHandle(AsyncAppender async) {
        super(async);
        this.async = async;
    }

    @JSExport
    @JSProperty
    public int getDropped() {
        return async.dropped();
    }
}
