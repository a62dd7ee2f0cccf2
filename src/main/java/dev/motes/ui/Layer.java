package dev.motes.ui;

import dev.motes.browser.Shadow;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Registration;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A sheet of glass over the whole window, above anything that the page stacks or makes fullscreen. It lets every click
 * through, and the page's styles do not reach what is on it.
 */
public final class Layer {
    private static final String CSS = ":host{all:initial!important;position:fixed!important;inset:0!important;"
            + "z-index:2147483647!important;pointer-events:none!important;contain:strict!important}"
            + ":host::backdrop{display:none!important}*{box-sizing:border-box}[hidden]{display:none!important}"
            + ".layer{position:absolute;inset:0}";

    /** What to add things to. It covers the window. */
    public final HTMLElement content = Dom.make("div", "layer");

    public final HTMLElement host;
    private final Registration fullscreen;

    /** The name goes into the host's {@code data-motes} attribute. */
    public Layer(String name, String css) {
        host = Dom.make("div", "", "data-motes", name, "popover", "manual");
        Shadow.Root root = Shadow.attach(host);
        Shadow.style(root, CSS + css);
        root.replaceChildren(content);
        fullscreen = HTMLDocument.current().onEvent("fullscreenchange", event -> raise());
        raise();
    }

    /** Puts it above all else that is in the browser's top layer now. */
    public void raise() {
        place(host);
    }

    public void dispose() {
        fullscreen.dispose();
        Dom.remove(host);
    }

    // What lies outside a fullscreen element is inert, so the layer moves inside one that can show children.
    @JSBody(params = "host", script = """
            var full = document.fullscreenElement;
            (full && !full.shadowRoot && !full.matches('canvas,video,iframe,img') ? full : document.documentElement).append(host);
            host.showPopover && host.showPopover();""")
    private static native void place(HTMLElement host);
}
