package dev.motes.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;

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

    /** Runs once the code that is running has ended, and before the page is drawn. */
    @JSBody(params = "task", script = "queueMicrotask(task);")
    public static native void soon(Task task);

    /** Running the result stops it. */
    public static Runnable every(int milliseconds, Task task) {
        int timer = Window.setInterval(task::run, milliseconds);
        return () -> Window.clearInterval(timer);
    }
}
