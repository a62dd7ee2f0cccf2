package dev.motes.overlay.internal.monitors;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Times a drawing on the GPU with one timer query, and never waits: drawings go untimed until its answer is in. */
final class GpuTimer {
    /** Of the last drawing that was timed, or NaN. */
    double millis = Double.NaN;

    private final JSObject gl;
    private @Nullable JSObject query;
    private boolean running;

    GpuTimer(JSObject gl) {
        this.gl = gl;
    }

    void begin() {
        if (running) {
            return;
        }
        if (query != null) {
            double nanos = answer(gl, query);
            if (nanos < 0) {
                return;
            }
            millis = nanos / 1e6;
            delete(gl, query);
        }
        query = start(gl);
        running = query != null;
    }

    void end() {
        if (running) {
            stop(gl);
        }
        running = false;
    }

    void dispose() {
        end();
        if (query != null) {
            delete(gl, query);
        }
        query = null;
        millis = Double.NaN;
    }

    /** Null without the extension, or while another query runs. The prototype's methods keep ours out of the counts. */
    @JSBody(params = "gl", script = """
            if (!gl.getExtension('EXT_disjoint_timer_query_webgl2') || gl.getQuery(0x88bf, gl.CURRENT_QUERY)) return null;
            var query = Object.getPrototypeOf(gl).createQuery.call(gl);
            gl.beginQuery(0x88bf, query);
            return query;""")
    private static native @Nullable JSObject start(JSObject gl);

    @JSBody(params = "gl", script = "gl.endQuery(0x88bf);")
    private static native void stop(JSObject gl);

    /** Negative until it is in, and NaN if the GPU's clock was disturbed. */
    @JSBody(
            params = {"gl", "query"},
            script = """
            return !gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE) ? -1
              : gl.getParameter(0x8fbb) ? NaN : gl.getQueryParameter(query, gl.QUERY_RESULT);""")
    private static native double answer(JSObject gl, JSObject query);

    @JSBody(
            params = {"gl", "query"},
            script = "gl.deleteQuery(query);")
    private static native void delete(JSObject gl, JSObject query);
}
