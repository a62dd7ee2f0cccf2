package dev.motes.stage.internal;

import dev.motes.browser.Graphics;
import dev.motes.browser.Page;
import dev.motes.gl.Device;
import dev.motes.gl.Ledger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.webgl.WebGL2RenderingContext;

/** One WebGL context through loss and recovery, for the one stage or the many that use it. */
final class GlContext {
    /** How long a lost context gets to come back before its stages move to the software backend. */
    private static final int PATIENCE_MILLISECONDS = 3000;

    /**
     * A browser takes the oldest context away when a page has too many, and counts unused ones until they are collected.
     * So those are given back, but for the last few, whose canvases may yet get a new stage.
     */
    private static final List<WebGL2RenderingContext> UNUSED = new ArrayList<>();

    /** Once for each user, as two stages may be given one canvas. */
    private static final List<WebGL2RenderingContext> USED = new ArrayList<>();

    private static final int MOST_UNUSED = 3;

    private static @Nullable GlContext shared;

    final HTMLCanvasElement canvas;
    private final WebGL2RenderingContext gl;
    private final boolean simulates;
    private final List<User> users = new ArrayList<>();
    private final Page.Listening losses;
    private final Page.Listening recoveries;
    private @Nullable Device device;
    private int timer;

    /** A stage's side of a context. */
    interface User {
        /** Null while the context is lost. */
        void deviceChanged(@Nullable Device device);

        void gaveUp();
    }

    GlContext(HTMLCanvasElement canvas, WebGL2RenderingContext gl, boolean simulates) {
        this.canvas = canvas;
        this.gl = gl;
        this.simulates = simulates;
        UNUSED.remove(gl);
        USED.add(gl);
        device = new Device(gl, simulates);
        losses = Page.listen(canvas, "webglcontextlost", this::lost);
        recoveries = Page.listen(canvas, "webglcontextrestored", event -> restored());
    }

    /** The context of all stages that share one; null without WebGL 2. */
    static @Nullable GlContext shared() {
        if (shared == null) {
            HTMLCanvasElement canvas = Graphics.canvas(1, 1);
            WebGL2RenderingContext gl = Graphics.webgl(canvas, false);
            shared = gl == null ? null : new GlContext(canvas, gl, true);
        }
        return shared;
    }

    /** Why its shaders do not work; empty when they do. */
    String failure(boolean ofSimulation) {
        return device == null ? "" : device.failure(ofSimulation);
    }

    void growTo(int width, int height) {
        if (width > canvas.getWidth() || height > canvas.getHeight()) {
            canvas.setWidth(Math.max(width, canvas.getWidth()));
            canvas.setHeight(Math.max(height, canvas.getHeight()));
        }
    }

    void join(User user) {
        users.add(user);
        user.deviceChanged(device);
    }

    /** The last to leave closes it. */
    void leave(User user) {
        users.remove(user);
        if (users.isEmpty()) {
            Window.clearTimeout(timer);
            losses.dispose();
            recoveries.dispose();
            if (device != null) {
                device.dispose();
            }
            retire();
        }
    }

    private void retire() {
        USED.remove(gl);
        if (equals(shared)) {
            shared = null;
            Graphics.release(gl);
            return;
        }
        if (!USED.contains(gl)) {
            UNUSED.add(gl);
        }
        if (UNUSED.size() > MOST_UNUSED) {
            Graphics.release(UNUSED.remove(0));
        }
    }

    private void lost(Event event) {
        // Without this the browser never restores the context.
        event.preventDefault();
        replaceDevice(null);
        Ledger.forget(gl);
        timer = Window.setTimeout(this::giveUp, PATIENCE_MILLISECONDS);
    }

    private void giveUp() {
        for (User user : new ArrayList<>(users)) {
            user.gaveUp();
        }
    }

    private void restored() {
        Window.clearTimeout(timer);
        replaceDevice(new Device(gl, simulates));
    }

    private void replaceDevice(@Nullable Device next) {
        device = next;
        for (User user : users) {
            user.deviceChanged(next);
        }
    }
}
