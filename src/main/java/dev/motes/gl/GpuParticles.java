package dev.motes.gl;

import dev.motes.sim.Material;
import dev.motes.sim.Painter;
import dev.motes.sim.Particles;
import dev.motes.sim.Pose;
import dev.motes.sim.Recipe;
import dev.motes.sim.Store;
import dev.motes.sim.Tick;

/**
 * An emitter's particles in textures. A tick reads one sheet and fills the other; between ticks, that other sheet holds
 * the quads to draw.
 */
final class GpuParticles implements Particles {
    private final Device device;
    private final PropertyBlock properties;
    private Sheet state;
    private Sheet spare;

    GpuParticles(Device device, Recipe recipe) {
        this.device = device;
        properties = new PropertyBlock(device.gl, recipe);
        state = new Sheet(device.gl, 1);
        spare = new Sheet(device.gl, 1);
    }

    @Override
    public void rearrange(int capacity, int from, int count, int to) {
        boolean resized = capacity != state.capacity;
        if (resized) {
            spare.dispose();
            spare = new Sheet(device.gl, capacity);
        }
        device.uniforms.ints(0, 0, capacity, spare.rowShift, state.capacity);
        device.uniforms.ints(1, state.rowShift, from, count, to);
        advance(Device.REARRANGE);
        if (resized) {
            spare.dispose();
            spare = new Sheet(device.gl, capacity);
        }
    }

    @Override
    public void write(Store store, int count, int to) {
        state.write(store, count, to);
    }

    @Override
    public void tick(Tick tick) {
        Uniforms uniforms = device.uniforms;
        uniforms.ints(0, tick.seed, state.capacity, state.rowShift, tick.firstCell);
        uniforms.ints(1, tick.due, tick.births, tick.firstNumber, tick.firstSlot);
        uniforms.ints(2, tick.slots, tick.latenessBase, tick.earlierFrom, tick.carry);
        uniforms.ints(3, tick.ratio, tick.rebirth ? 1 : 0, 0, 0);
        uniforms.floats(0, tick.seconds, tick.ageing, tick.lead, tick.spacing);
        uniforms.axes(1, tick.emitter);
        uniforms.floats(2, tick.emitter.x, tick.emitter.y, tick.velocityX, tick.velocityY);
        uniforms.floats(3, tick.fromX, tick.fromY, tick.toX, tick.toY);
        uniforms.floats(4, tick.pause, 0, 0, 0);
        advance(Device.TICK);
    }

    @Override
    public int alive() {
        return -1;
    }

    @Override
    public void prepare(Pose pose) {
        Uniforms uniforms = device.uniforms;
        uniforms.ints(0, pose.seed, state.capacity, state.rowShift, pose.start);
        uniforms.ints(1, pose.length, pose.reversed ? 1 : 0, 0, 0);
        uniforms.axes(0, pose.transform);
        uniforms.floats(1, pose.transform.x, pose.transform.y, pose.lead, 0);
        uniforms.floats(2, pose.tint[0], pose.tint[1], pose.tint[2], pose.tint[3]);
        pass(Device.LOOK, pose.length);
    }

    @Override
    public void paint(Pose pose, Material material, Painter painter) {
        if (painter instanceof GlPainter direct) {
            direct.queue(material, spare, 0, pose.length);
        } else {
            painter.paint(material, spare.read(pose.length), pose.length);
        }
    }

    @Override
    public void dispose() {
        properties.dispose();
        state.dispose();
        spare.dispose();
    }

    private void advance(int program) {
        pass(program, spare.capacity);
        Sheet filled = spare;
        spare = state;
        state = filled;
    }

    private void pass(int program, int cells) {
        properties.bind();
        state.bind();
        device.use(program);
        spare.fill(cells);
    }
}
