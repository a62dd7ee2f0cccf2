package dev.motes.stage;

import dev.motes.effect.EffectException;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Property;
import dev.motes.effect.Props;
import dev.motes.effect.Vector;
import dev.motes.effect.internal.Keys;
import dev.motes.sim.Readout;
import dev.motes.sim.SceneNode;
import dev.motes.stage.internal.Listeners;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An emitter or a group of an effect that is playing. A change shows in the next frame, and restarts nothing. */
public final class LiveNode {
    private final Instance instance;
    private final SceneNode node;
    private final Listeners<LiveNode> finished = new Listeners<>();

    LiveNode(Instance instance, SceneNode node) {
        this.instance = instance;
        this.node = node;
    }

    /** Godot's node path, from the effect's root. */
    public String path() {
        return node.path;
    }

    /** Its type, its name and its properties as they are now. */
    public EffectNode settings() {
        return node.settings();
    }

    /** The current value of a property. */
    public <T> T get(Property<T> property) {
        return settings().get(property);
    }

    /** Changes a property. Setting {@code EMITTING} on a one-shot fires it again, beside its live particles. */
    public <T> LiveNode set(Property<T> property, T value) {
        return apply(settings().with(property, value), property.name().equals(Props.EMITTING.name()));
    }

    /** Changes a number. */
    public LiveNode set(Property<Double> property, double value) {
        return apply(settings().with(property, value), false);
    }

    /** Changes several properties, given by name in their JSON form: all of them, or none if one is at fault. */
    public LiveNode set(Map<String, ? extends @Nullable Object> values) {
        EffectNode changed = settings();
        boolean fired = false;
        for (Map.Entry<String, ? extends @Nullable Object> value : values.entrySet()) {
            Keys.Key key = Keys.require(value.getKey(), changed.type(), value.getValue());
            changed = Keys.set(changed, key, value.getValue());
            fired |= key.property().equals(Props.EMITTING);
        }
        return apply(changed, fired);
    }

    /** Sets the position in one jump, with no births between the two places. */
    public void teleport(double x, double y) {
        set(Props.POSITION, Vector.of(x, y));
        node.jump();
    }

    /** Clears an emitter's particles and starts it over. On a group, it does so for every emitter in it. */
    public void restart() {
        if (node.emitter == null) {
            restartAll();
        } else {
            node.emitter.restart();
        }
    }

    /**
     * What the backend really draws, in drawing order: {@code x, y, xx, xy, yx, yy, r, g, b, a, anim} for each particle.
     * Place and axes are in world space, without the sprite's size; colour is before modulate. It waits for the GPU.
     */
    public List<double[]> particles() {
        return Readout.of(node);
    }

    /** Whether it is simulated in shaders. */
    public boolean isOnGpu() {
        return node.emitter != null && node.emitter.isOnGpu();
    }

    /** Listens for the death of its last particle, once it has stopped emitting. On the GPU that is told late, never early. */
    public Subscription onFinished(Runnable listener) {
        return finished.add(emitter -> listener.run());
    }

    void restartAll() {
        node.restartAll();
    }

    void announce() {
        finished.tell(this);
    }

    private LiveNode apply(EffectNode changed, boolean fired) {
        if (instance.isRemoved()) {
            throw new EffectException("this effect was removed from its stage. Add it again.");
        }
        boolean newSprite = node.differs(changed, Props.TEXTURE);
        node.change(changed, fired);
        if (newSprite) {
            instance.loadSprites(Collections.singletonList(node));
        }
        return this;
    }
}
