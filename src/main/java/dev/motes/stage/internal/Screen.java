package dev.motes.stage.internal;

import dev.motes.browser.Graphics;
import dev.motes.browser.Page;
import dev.motes.effect.Color;
import dev.motes.effect.EffectException;
import dev.motes.effect.Rect;
import dev.motes.effect.Vector;
import dev.motes.effect.internal.Expect;
import dev.motes.effect.internal.Fills;
import dev.motes.gl.GlPainter;
import dev.motes.sim.Viewport;
import dev.motes.sim.World;
import dev.motes.stage.Backend;
import dev.motes.stage.StageOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.webgl.WebGL2RenderingContext;

/** A stage's canvas, with the backend that draws on it and the part of the world that it shows. */
public final class Screen {
    /** Below this, an emitter costs less in Java, batched with others, than in two passes of its own. */
    private static final int LEAST_GPU_CELLS = 2048;

    public final Listeners<Backend> backendChanges = new Listeners<>();
    private final World world;
    private final CanvasBox box;
    private final Viewport view = new Viewport();
    private Surface surface;
    private Backend backend = Backend.SOFTWARE;
    private Color background;
    private boolean wiped = true;

    /** The world point at the centre; until one is set, the origin is the top left corner. */
    private @Nullable Vector centre;

    private double zoom = 1;

    public Screen(World world, HTMLCanvasElement canvas, StageOptions options) {
        this.world = world;
        background = parse(options.background());
        box = new CanvasBox(canvas);
        Backend wanted = options.backend();
        boolean webgl = wanted == Backend.AUTO ? GpuProbe.hasGpu() : wanted != Backend.SOFTWARE;
        Surface accelerated = webgl ? openWebgl(wanted, options.sharedContext()) : null;
        surface = accelerated == null ? openSoftware() : accelerated;
        box.measure();
    }

    public HTMLCanvasElement canvas() {
        return box.canvas;
    }

    public Backend backend() {
        return backend;
    }

    /** Null on the software backend, and while WebGL is lost. */
    public @Nullable GlPainter painter() {
        return surface instanceof GlSurface accelerated ? accelerated.painter : null;
    }

    public void setBackground(String color) {
        background = parse(color);
    }

    public void setView(Vector newCentre, double newZoom) {
        centre = newCentre;
        zoom = newZoom;
    }

    public double zoom() {
        return zoom;
    }

    /** The part of the world that shows. */
    public Rect shown() {
        measure();
        return new Rect(-view.offsetX / view.scaleX, -view.offsetY / view.scaleY, box.width / zoom, box.height / zoom);
    }

    public Viewport viewport() {
        measure();
        return view;
    }

    /** Returns the number of draw calls. */
    public int draw() {
        measure();
        int calls = surface.draw(view, background, wiped);
        wiped = false;
        return calls;
    }

    public void dispose() {
        surface.dispose();
        box.restore();
    }

    private void measure() {
        wiped |= box.measure();
        view.width = box.canvas.getWidth();
        view.height = box.canvas.getHeight();
        view.scaleX = zoom * view.width / box.width;
        view.scaleY = zoom * view.height / box.height;
        view.offsetX = centre == null ? 0 : view.width / 2.0 - centre.x() * view.scaleX;
        view.offsetY = centre == null ? 0 : view.height / 2.0 - centre.y() * view.scaleY;
    }

    /** Null when {@code auto} should try the software backend; a named backend that cannot run is an error. */
    private @Nullable Surface openWebgl(Backend wanted, boolean shared) {
        GlContext context = shared ? GlContext.shared() : ownContext(wanted);
        String failure = "this browser or canvas gives no WebGL 2.";
        if (context != null) {
            int leastCells = wanted == Backend.GPU ? 0 : wanted == Backend.CPU ? Integer.MAX_VALUE : LEAST_GPU_CELLS;
            Surface opened =
                    new GlSurface(world, context, shared ? flatContext(false) : null, leastCells, this::fallBack);
            failure = context.failure(wanted == Backend.GPU);
            if (failure.isEmpty()) {
                backend = wanted == Backend.CPU ? wanted : Backend.GPU;
                return opened;
            }
            opened.dispose();
        }
        if (wanted == Backend.AUTO) {
            return null;
        }
        throw new EffectException(
                "backend: " + Expect.nameOf(wanted) + " cannot run: " + failure + " Use auto or software.");
    }

    private @Nullable GlContext ownContext(Backend wanted) {
        WebGL2RenderingContext gl = Graphics.webgl(box.canvas, false);
        if (gl == null ? wanted != Backend.AUTO && freshCanvasHasWebgl() : gl.isContextLost()) {
            box.replace();
            gl = Graphics.webgl(box.canvas, false);
        }
        return gl == null ? null : new GlContext(box.canvas, gl, wanted != Backend.CPU);
    }

    private static boolean freshCanvasHasWebgl() {
        WebGL2RenderingContext gl = Graphics.webgl(Graphics.canvas(1, 1), false);
        if (gl != null) {
            Graphics.release(gl);
        }
        return gl != null;
    }

    private Surface openSoftware() {
        backend = Backend.SOFTWARE;
        return new SoftwareSurface(world, flatContext(true));
    }

    private CanvasRenderingContext2D flatContext(boolean inMemory) {
        if (Graphics.flat(box.canvas, inMemory) == null) {
            box.replace();
        }
        return Objects.requireNonNull(Graphics.flat(box.canvas, inMemory));
    }

    private void fallBack() {
        surface.dispose();
        surface = openSoftware();
        wiped = true;
        backendChanges.tell(backend);
    }

    private static Color parse(String color) {
        if (!Page.supports("color", color)) {
            throw EffectException.in("background", Expect.fault(color, "a CSS colour or \"transparent\""));
        }
        CanvasRenderingContext2D context = Graphics.scratch(1, 1);
        context.setFillStyle(color);
        context.fillRect(0, 0, 1, 1);
        return Fills.unpack(Graphics.pixels(context, 1, 1)[0]);
    }
}
