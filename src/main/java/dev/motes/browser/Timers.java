package dev.motes.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Timers, which need no window. */
public final class Timers {
    private Timers() {}

    /** What a timer runs. */
    @JSFunctor
    public interface Task extends JSObject {
        void run();
    }

    @JSBody(
            params = {"milliseconds", "task"},
            script = "setTimeout(task, milliseconds);")
    public static native void after(int milliseconds, Task task);
}
