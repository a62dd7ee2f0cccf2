package dev.motes.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Shadow roots, styled in a way that a content security policy allows. */
public final class Shadow {
    private Shadow() {}

    /** An open shadow root. */
    public interface Root extends JSObject {
        void replaceChildren(HTMLElement child);
    }

    @JSBody(params = "host", script = "return host.attachShadow({mode: 'open'});")
    public static native Root attach(HTMLElement host);

    @JSBody(
            params = {"root", "css"},
            script = "(root.adoptedStyleSheets = [new CSSStyleSheet()])[0].replaceSync(css);")
    public static native void style(Root root, String css);

    @JSBody(params = "element", script = "return element.isConnected;")
    public static native boolean isConnected(HTMLElement element);
}
