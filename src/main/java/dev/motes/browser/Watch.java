package dev.motes.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.html.HTMLElement;

/** Observers of an element's size and visibility, and media queries. */
public final class Watch {
    private Watch() {}

    /** A {@code ResizeObserver} or an {@code IntersectionObserver}. */
    public interface Observer extends JSObject {
        void observe(HTMLElement element);

        void disconnect();
    }

    /** A {@code MediaQueryList}. */
    public interface Query extends EventTarget {
        @JSProperty
        boolean isMatches();
    }

    /** Told a yes or a no. */
    @JSFunctor
    public interface Listener extends JSObject {
        void tell(boolean value);
    }

    /** Tells whether the element is on screen. */
    @JSBody(
            params = "listener",
            script = "return new IntersectionObserver(all => listener(all[all.length - 1].isIntersecting));")
    public static native Observer visibility(Listener listener);

    /** Tells yes at each change of size. */
    @JSBody(params = "listener", script = "return new ResizeObserver(() => listener(true));")
    public static native Observer size(Listener listener);

    @JSBody(params = "query", script = "return matchMedia(query);")
    public static native Query media(String query);
}
