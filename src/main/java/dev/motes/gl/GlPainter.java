package dev.motes.gl;

import static org.teavm.jso.webgl.WebGLRenderingContext.BLEND;
import static org.teavm.jso.webgl.WebGLRenderingContext.COLOR_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.DST_COLOR;
import static org.teavm.jso.webgl.WebGLRenderingContext.FRAMEBUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.FUNC_ADD;
import static org.teavm.jso.webgl.WebGLRenderingContext.FUNC_REVERSE_SUBTRACT;
import static org.teavm.jso.webgl.WebGLRenderingContext.ONE;
import static org.teavm.jso.webgl.WebGLRenderingContext.ONE_MINUS_SRC_ALPHA;
import static org.teavm.jso.webgl.WebGLRenderingContext.SRC_ALPHA;
import static org.teavm.jso.webgl.WebGLRenderingContext.TRIANGLES;
import static org.teavm.jso.webgl.WebGLRenderingContext.UNSIGNED_SHORT;
import static org.teavm.jso.webgl.WebGLRenderingContext.ZERO;

import dev.motes.effect.BlendMode;
import dev.motes.effect.Color;
import dev.motes.sim.Material;
import dev.motes.sim.Painter;
import dev.motes.sim.Viewport;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.webgl.WebGL2RenderingContext;

/** Queues a frame's quads, joining neighbours of one material, and then draws them all. */
public final class GlPainter implements Painter {
    private final Device device;
    private final WebGL2RenderingContext gl;
    private final SpriteTextures sprites;

    /** Reused from frame to frame; the first {@link #queued} are this frame's. */
    private final List<Call> calls = new ArrayList<>();

    private int queued;

    private static final class Call {
        Material material;
        QuadSource source;
        int first;
        int count;

        Call(Material material, QuadSource source) {
            this.material = material;
            this.source = source;
        }
    }

    public GlPainter(Device device) {
        this.device = device;
        gl = device.gl;
        sprites = new SpriteTextures(gl);
    }

    @Override
    public void paint(Material material, float[] quads, int count) {
        int first = device.pages.add(quads, count);
        queue(material, device.pages.current(), first, count);
    }

    void queue(Material material, QuadSource source, int first, int count) {
        Call last = queued == 0 ? null : calls.get(queued - 1);
        if (last != null && last.source.equals(source) && last.material.matches(material)) {
            last.count += count;
            return;
        }
        if (queued == calls.size()) {
            calls.add(new Call(material, source));
        }
        Call call = calls.get(queued++);
        call.material = material;
        call.source = source;
        call.first = first;
        call.count = count;
    }

    /** Draws what was queued into the bottom left of the canvas, and returns the number of draw calls. */
    public int finish(Viewport view, Color background) {
        device.pages.finish();
        gl.bindFramebuffer(FRAMEBUFFER, null);
        gl.viewport(0, 0, view.width, view.height);
        double alpha = background.a();
        gl.clearColor(
                (float) (background.r() * alpha),
                (float) (background.g() * alpha),
                (float) (background.b() * alpha),
                (float) alpha);
        gl.clear(COLOR_BUFFER_BIT);
        gl.enable(BLEND);
        device.uniforms.floats(
                0,
                2 * view.scaleX / view.width,
                -2 * view.scaleY / view.height,
                2 * view.offsetX / view.width - 1,
                1 - 2 * view.offsetY / view.height);
        for (int i = 0; i < queued; i++) {
            draw(calls.get(i));
        }
        gl.disable(BLEND);
        sprites.endFrame();
        int drawn = queued;
        queued = 0;
        return drawn;
    }

    public void dispose() {
        sprites.dispose();
    }

    private void draw(Call call) {
        Material material = call.material;
        int instances = (call.count - 1) / Device.INSTANCE_QUADS + 1;
        int each = (call.count - 1) / instances + 1;
        double width = material.bitmap.width();
        double height = material.bitmap.height();
        Uniforms uniforms = device.uniforms;
        uniforms.ints(0, call.first, call.count, each, call.source.rowShift());
        uniforms.ints(1, call.source instanceof Sheet ? 0 : 1, material.loop ? 1 : 0, 0, 0);
        uniforms.floats(
                1,
                material.left / width,
                material.top / height,
                material.cellWidth / width,
                material.cellHeight / height);
        uniforms.floats(2, material.cellWidth, material.cellHeight, material.columns, material.rows);
        sprites.bind(material);
        call.source.bind();
        blend(material.blend);
        device.use(Device.DRAW);
        gl.drawElementsInstanced(TRIANGLES, 6 * each, UNSIGNED_SHORT, 0, instances);
    }

    /** Only the modes that cover change alpha, so that on a clear canvas added light falls on the page. */
    private void blend(BlendMode mode) {
        boolean covers = mode == BlendMode.MIX || mode == BlendMode.PREMULTIPLIED;
        int source = mode == BlendMode.MULTIPLY ? DST_COLOR : mode == BlendMode.PREMULTIPLIED ? ONE : SRC_ALPHA;
        int behind = covers ? ONE_MINUS_SRC_ALPHA : ONE;
        gl.blendEquationSeparate(mode == BlendMode.SUBTRACT ? FUNC_REVERSE_SUBTRACT : FUNC_ADD, FUNC_ADD);
        gl.blendFuncSeparate(source, mode == BlendMode.MULTIPLY ? ZERO : behind, covers ? ONE : ZERO, behind);
    }
}
