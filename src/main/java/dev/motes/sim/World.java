package dev.motes.sim;

import dev.motes.effect.Effect;
import dev.motes.effect.EffectException;
import dev.motes.effect.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the effects that play together. It has no clock and no canvas of its own. */
public final class World {
    public final List<Scene> scenes = new ArrayList<>();

    /** The emitters whose last particle died in the last step. */
    public final List<SceneNode> finished = new ArrayList<>();

    final Batch batch = new Batch();

    /** Null keeps every emitter in Java. */
    @Nullable
    Simulators simulators;

    double frameSeconds;

    /** Whether the drawings must be sorted again. */
    boolean unordered;

    private final List<Drawing> drawings = new ArrayList<>();
    private int amount;

    /** Adds a copy of an effect, as it was saved. A seed that is {@code fixed} outranks those in the effect. */
    public Scene add(Effect effect, int seed, boolean fixed) {
        Scene scene = new Scene(this, effect, seed, fixed);
        reserve(scene.amount());
        scenes.add(scene);
        unordered = true;
        return scene;
    }

    public void remove(Scene scene) {
        if (scenes.remove(scene)) {
            amount -= scene.amount();
            drawings.clear();
            unordered = true;
            for (Emitter emitter : scene.emitters) {
                emitter.idle = true;
                emitter.population.dispose();
            }
        }
    }

    /** Hands the emitters to other simulators. Particles that were on the GPU are lost. */
    public void simulateWith(@Nullable Simulators others) {
        simulators = others;
        for (Scene scene : scenes) {
            for (Emitter emitter : scene.emitters) {
                emitter.population.rehome();
            }
        }
    }

    public void step(double seconds) {
        frameSeconds = seconds;
        if (!finished.isEmpty()) {
            finished.clear();
        }
        for (int i = 0; i < scenes.size(); i++) {
            scenes.get(i).step();
        }
    }

    /** Decides what is in view, and lets the GPU make its quads. It comes before {@link #paint}. */
    public void prepare(Viewport view) {
        for (int i = 0; i < scenes.size(); i++) {
            scenes.get(i).refresh();
        }
        if (unordered) {
            order();
        }
        for (int i = 0; i < drawings.size(); i++) {
            drawings.get(i).prepare(view);
        }
    }

    public void paint(Painter painter) {
        for (int i = 0; i < drawings.size(); i++) {
            drawings.get(i).paint(painter);
        }
    }

    /** Counts more particles against the limit, or refuses them. */
    void reserve(int more) {
        if (amount + more > Limits.TOTAL_AMOUNT) {
            throw new EffectException("amount: the stage would hold " + (amount + more)
                    + " particles, and the limit is " + Limits.TOTAL_AMOUNT + ". Lower it, or remove an effect.");
        }
        amount += more;
    }

    private void order() {
        unordered = false;
        drawings.clear();
        for (Scene scene : scenes) {
            scene.nodes.get(0).listDrawings(drawings);
        }
        drawings.sort((a, b) -> a.zIndex() - b.zIndex());
    }
}
