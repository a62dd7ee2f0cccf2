package dev.motes.stage.internal;

import dev.motes.browser.Page;
import dev.motes.effect.Rect;
import dev.motes.sim.World;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.MouseEvent;

/** Where the pointer is in the world. It listens on the window, since a canvas behind a page gets no events itself. */
public final class Pointer {
    private final Screen screen;
    private final List<Page.Listening> registrations = new ArrayList<>();
    private double clientX = Double.NaN;
    private double clientY;

    public Pointer(Screen screen) {
        this.screen = screen;
    }

    /** Starts listening, unless it does already. */
    public void watch() {
        if (registrations.isEmpty()) {
            for (String type : new String[] {"pointermove", "pointerdown", "pointerout"}) {
                registrations.add(Page.listen(Window.current(), type, (MouseEvent event) -> {
                    boolean gone = type.equals("pointerout") && event.getRelatedTarget() == null;
                    clientX = gone ? Double.NaN : event.getClientX();
                    clientY = event.getClientY();
                }));
            }
        }
    }

    /** Tells the world; the page may have scrolled or the view moved under a pointer that stood still. */
    public void report(World world) {
        if (!registrations.isEmpty()) {
            Page.Box box = Page.boxOf(screen.canvas());
            double across = (clientX - box.getLeft()) / box.getWidth();
            double down = (clientY - box.getTop()) / box.getHeight();
            Rect shown = screen.shown();
            boolean inside = across >= 0 && across <= 1 && down >= 0 && down <= 1;
            world.pointAt(
                    inside ? shown.x() + across * shown.width() : 0,
                    inside ? shown.y() + down * shown.height() : 0,
                    inside);
        }
    }

    public void dispose() {
        for (int i = 0; i < registrations.size(); i++) {
            registrations.get(i).dispose();
        }
    }
}
