package dev.motes.ui;

import java.util.function.Supplier;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/** Dragging by mouse, pen or finger. */
public final class Drag {
    private Drag() {}

    /** Told how far the pointer is from where it went down, in CSS pixels. */
    public interface Move {
        void by(double dx, double dy);
    }

    /** Asks {@code start} what to do at each press. The element needs {@code touch-action: none}. */
    public static void on(HTMLElement element, Supplier<Move> start) {
        element.onEvent("pointerdown", (MouseEvent down) -> {
            if (down.getButton() == 0) {
                down.preventDefault();
                down.stopPropagation();
                Move move = start.get();
                follow(
                        element,
                        down,
                        event -> move.by(
                                event.getClientX() - down.getClientX(), event.getClientY() - down.getClientY()));
            }
        });
    }

    @JSBody(
            params = {"element", "down", "moved"},
            script = """
            element.setPointerCapture(down.pointerId);
            element.onpointermove = event => event.pointerId == down.pointerId && moved(event);
            element.onlostpointercapture = () => element.onpointermove = null;""")
    private static native void follow(HTMLElement element, MouseEvent down, EventListener<MouseEvent> moved);
}
