package dev.motes.feedback;

import dev.motes.browser.Shadow;
import dev.motes.json.Words;
import dev.motes.ui.Dom;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.Registration;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** A modal dialog over a game: above fullscreen, clear of a phone's keyboard, and deaf to the game's listeners. */
final class Modal {
    final HTMLElement dialog;
    private final HTMLElement host = Dom.make("div", "", "data-motes", "feedback");
    private final Registration fullscreen;

    Modal(String label, Runnable cancelled) {
        dialog = Dom.make("dialog", "", "aria-label", label);
        Shadow.Root root = Shadow.attach(host);
        Shadow.style(root, ":host{all:initial!important}" + FeedbackCss.TEXT);
        root.replaceChildren(dialog);
        dialog.onEvent("cancel", event -> cancelled.run());
        shield(host);
        // The newest fullscreen element lies above all that was shown before it.
        fullscreen = HTMLDocument.current().onEvent("fullscreenchange", event -> {
            if (dialog.hasAttribute("open")) {
                show(host, dialog);
            }
        });
    }

    /** Keeps the game from hearing or cancelling what happens inside. A release still reaches it, as the press may have. */
    static void shield(HTMLElement element) {
        Words.of(
                        "pointerdown pointermove mousedown mousemove touchstart touchmove touchend click dblclick wheel contextmenu"
                                + " beforeinput input paste copy cut selectstart")
                .forEach(type -> element.onEvent(type, Event::stopPropagation));
    }

    void open() {
        show(host, dialog);
    }

    void close() {
        hide(dialog);
    }

    void dispose() {
        fullscreen.dispose();
        Dom.remove(host);
    }

    /** Tab goes round within the dialog, where the browser would leave for its own controls. */
    @JSBody(
            params = {"dialog", "event"},
            script = """
            var stops = Array.from(dialog.querySelectorAll('button,input,select,textarea,summary,pre'))
              .filter(stop => stop.getClientRects().length && !stop.matches(':disabled,details:not([open]) :not(summary)'));
            if (event.shiftKey) stops.reverse();
            if (stops.pop().matches(':focus')) { event.preventDefault(); stops[0].focus(); }""")
    static native void keepFocus(HTMLElement dialog, KeyboardEvent event);

    @JSBody(
            params = {"host", "dialog"},
            script = """
            var view = visualViewport, fit = () => {
              dialog.style.setProperty('--top', view.offsetTop + 'px');
              dialog.style.setProperty('--room', view.height + 'px');
            };
            dialog.close();
            host.isConnected || document.documentElement.append(host);
            document.pointerLockElement && document.exitPointerLock();
            dialog.stop && dialog.stop.abort();
            dialog.stop = new AbortController();
            ['resize', 'scroll'].forEach(type => view.addEventListener(type, fit, dialog.stop));
            fit();
            dialog.showModal();""")
    private static native void show(HTMLElement host, HTMLElement dialog);

    @JSBody(params = "dialog", script = "dialog.stop.abort(); dialog.close();")
    private static native void hide(HTMLElement dialog);
}
