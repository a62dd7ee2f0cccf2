package dev.motes.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.typedarrays.ArrayBuffer;

/** URLs and {@code fetch}. */
public final class Http {
    private Http() {}

    /** A fetched response. */
    public interface Response extends JSObject {
        @JSProperty
        boolean isOk();

        @JSProperty
        int getStatus();

        JSPromise<ArrayBuffer> arrayBuffer();
    }

    @JSBody(params = "url", script = "return fetch(url);")
    public static native JSPromise<Response> fetch(String url);

    /** Empty where it is missing. */
    @JSBody(
            params = {"response", "name"},
            script = "return response.headers.get(name) || '';")
    public static native String header(Response response, String name);

    /** Stops the download of a body that will not be read. */
    @JSBody(params = "response", script = "response.body && response.body.cancel();")
    public static native void discard(Response response);

    /** An absolute URL; the same text where it is none. An empty base means the page. */
    @JSBody(
            params = {"url", "base"},
            script = "try { return new URL(url, base || document.baseURI).href; } catch (e) { return url; }")
    public static native String resolve(String url, String base);

    /** A file's path as part of a URL. */
    @JSBody(params = "path", script = "return path.replace(/[%#?]/g, encodeURIComponent);")
    public static native String escape(String path);
}
