package dev.motes.studio.widgets;

import dev.motes.log.Logger;
import dev.motes.tools.Tools;
import dev.motes.ui.Dom;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** Short messages over the canvas. A fault stays until it is dismissed or another comes. */
public final class Toasts {
    private static final int SHOWN_FOR = 5000;
    private static final Logger LOG = Tools.logger("studio");

    private Toasts() {}

    public static void note(String text) {
        show("toast", text, SHOWN_FOR);
    }

    /** A note with a way to act on it. */
    public static void offer(String text, String label, Runnable action) {
        HTMLElement toast = show("toast", text, 3 * SHOWN_FOR);
        toast.insertBefore(
                Dom.button(toast, "", label, () -> {
                    Dom.remove(toast);
                    action.run();
                }),
                toast.querySelector(".tool"));
    }

    public static void fault(String text) {
        LOG.warn("{}", text);
        show("toast fault", text, 0);
    }

    /** For what is no mistake of the user's. */
    public static void bug(RuntimeException fault) {
        LOG.error("{}", fault.getMessage(), fault);
        show("toast fault", "The studio met a fault: " + fault.getMessage() + " You can report it with F8.", 0);
    }

    public static void clear() {
        Dom.empty(Ui.byId("toasts"));
    }

    private static HTMLElement show(String className, String text, int milliseconds) {
        clear();
        HTMLElement toast = Dom.add(Ui.byId("toasts"), "div", className);
        Dom.text(toast, "span", "", text);
        Ui.tool(toast, "close", "Dismiss", () -> Dom.remove(toast));
        if (milliseconds > 0) {
            Window.setTimeout(() -> Dom.remove(toast), milliseconds);
        }
        return toast;
    }
}
