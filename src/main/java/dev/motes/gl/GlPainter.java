package dev.motes.gl;

import static org.teavm.jso.webgl.WebGLRenderingContext.BLEND;
import static org.teavm.jso.webgl.WebGLRenderingContext.COLOR_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.FRAMEBUFFER;

import dev.motes.effect.Color;
import dev.motes.sim.Material;
import dev.motes.sim.Painter;
import dev.motes.sim.Viewport;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.webgl.WebGL2RenderingContext;

/** Queues a frame's quads, joining neighbours of one material, and then draws them all. */
public final class GlPainter implements Painter {
    /** In the last frame. On the GPU a dead particle keeps its two, with no area. */
    public int triangles;

    private final Device device;
    private final SpriteTextures sprites;

    /** Reused from frame to frame; the first {@link #queued} are this frame's. */
    private final List<DrawCall> calls = new ArrayList<>();

    private int queued;

    public GlPainter(Device device) {
        this.device = device;
        sprites = new SpriteTextures(device.gl);
    }

    @Override
    public void paint(Material material, float[] quads, int count) {
        join(material, device.pages.add(quads, count), count, false);
    }

    @Override
    public void paintRibbons(Material material, float[] ends, int pieces) {
        join(material, device.pages.add(ends, 2 * pieces), pieces, true);
    }

    private void join(Material material, int first, int count, boolean ribbons) {
        QuadSource page = device.pages.current();
        DrawCall last = queued == 0 ? null : calls.get(queued - 1);
        if (last != null
                && last.source.equals(page)
                && (last.far != null) == ribbons
                && last.material.matches(material)) {
            last.count += count;
        } else {
            queue(material, page, first, count).far = ribbons ? page : null;
        }
    }

    /** A call for quads, which the caller may turn into one for ribbons. */
    DrawCall queue(Material material, QuadSource source, int first, int count) {
        if (queued == calls.size()) {
            calls.add(new DrawCall(material, source));
        }
        DrawCall call = calls.get(queued++);
        call.material = material;
        call.source = source;
        call.first = first;
        call.count = count;
        call.far = null;
        call.pose = DrawCall.AS_THEY_ARE;
        call.segment.cut = 1;
        return call;
    }

    /** Clears the canvas. Browsers hand over the commands so far when it is first touched, so that comes before uploads. */
    public void begin(Viewport view, Color background) {
        WebGL2RenderingContext gl = device.gl;
        gl.bindFramebuffer(FRAMEBUFFER, null);
        gl.viewport(0, 0, view.width, view.height);
        double alpha = background.a();
        gl.clearColor(
                (float) (background.r() * alpha),
                (float) (background.g() * alpha),
                (float) (background.b() * alpha),
                (float) alpha);
        gl.clear(COLOR_BUFFER_BIT);
    }

    /** Draws what was queued into the bottom left of the canvas, and returns the number of draw calls. */
    public int finish(Viewport view) {
        WebGL2RenderingContext gl = device.gl;
        device.pages.finish();
        gl.enable(BLEND);
        device.uniforms.floats(
                0,
                2 * view.scaleX / view.width,
                -2 * view.scaleY / view.height,
                2 * view.offsetX / view.width - 1,
                1 - 2 * view.offsetY / view.height);
        triangles = 0;
        for (int i = 0; i < queued; i++) {
            triangles += 2 * calls.get(i).count;
            sprites.bind(calls.get(i).material);
            calls.get(i).draw(device);
        }
        gl.disable(BLEND);
        sprites.endFrame();
        int drawn = queued;
        queued = 0;
        return drawn;
    }

    /** The GPU's name. */
    public String renderer() {
        return device.renderer;
    }

    /** The number of objects of a JavaScript class that Motes holds in this context, or else their bytes. */
    public double held(String type, boolean bytes) {
        return Ledger.total(device.gl, type, bytes);
    }

    public void dispose() {
        sprites.dispose();
    }
}
