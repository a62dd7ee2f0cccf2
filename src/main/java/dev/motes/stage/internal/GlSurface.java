package dev.motes.stage.internal;

import dev.motes.effect.Color;
import dev.motes.gl.Device;
import dev.motes.gl.GlPainter;
import dev.motes.sim.Viewport;
import dev.motes.sim.World;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLCanvasElement;

/** Draws with WebGL: straight onto the canvas, or in the shared context and then onto a 2D canvas. */
final class GlSurface implements Surface, GlContext.User {
    private final World world;
    private final GlContext context;
    private final @Nullable CanvasRenderingContext2D copy;
    private final int leastGpuCells;
    private final Runnable givenUp;

    @Nullable
    GlPainter painter;

    /**
     * @param leastGpuCells the size from which an emitter is simulated in shaders; the largest int for never
     * @param givenUp called when a lost context has not come back
     */
    GlSurface(
            World world,
            GlContext context,
            @Nullable CanvasRenderingContext2D copy,
            int leastGpuCells,
            Runnable givenUp) {
        this.world = world;
        this.context = context;
        this.copy = copy;
        this.leastGpuCells = leastGpuCells;
        this.givenUp = givenUp;
        context.join(this);
    }

    @Override
    public void deviceChanged(@Nullable Device device) {
        world.simulateWith(
                device == null || leastGpuCells == Integer.MAX_VALUE ? null : device.simulators(leastGpuCells));
        if (painter != null) {
            painter.dispose();
        }
        painter = device == null ? null : new GlPainter(device);
    }

    @Override
    public void gaveUp() {
        givenUp.run();
    }

    @Override
    public int draw(Viewport view, Color background, boolean wiped) {
        GlPainter current = painter;
        if (current == null) {
            return 0;
        }
        if (copy != null) {
            context.growTo(view.width, view.height);
        }
        world.prepare(view);
        current.begin(view, background);
        world.paint(current);
        int calls = current.finish(view);
        if (copy != null) {
            copy.clearRect(0, 0, view.width, view.height);
            HTMLCanvasElement source = context.canvas;
            copy.drawImage(
                    source,
                    0,
                    source.getHeight() - view.height,
                    view.width,
                    view.height,
                    0,
                    0,
                    view.width,
                    view.height);
        }
        return calls;
    }

    @Override
    public void dispose() {
        deviceChanged(null);
        context.leave(this);
    }
}
