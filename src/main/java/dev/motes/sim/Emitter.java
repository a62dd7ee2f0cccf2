package dev.motes.sim;

import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Rules;
import dev.motes.effect.internal.Assets;

/** The life of one emitter: starting, running frames, stopping and finishing. */
public final class Emitter {
    /** Godot's GPU node keeps its phase for this many lifetimes after it stops emitting. */
    private static final double GPU_NODE_LINGERS = 1.2;

    private static final int PREPROCESS_FPS = 30;

    public final SceneNode node;
    final Recipe recipe;
    final Population population;
    final Pacer pacer = new Pacer();
    final Wake wake = new Wake();
    private final World world;

    /** Holds no particles, and starts from the beginning when it emits again. */
    boolean idle = true;

    /** Has started, and not yet said that it finished. */
    private boolean running;

    private boolean hasStepped;
    private boolean wasVisible;
    private boolean renumber = true;
    private boolean refire;
    private boolean extraFrame;
    private double stoppedSeconds;

    Emitter(SceneNode node, Assets assets, World world) {
        this.node = node;
        this.world = world;
        recipe = new Recipe(node.settings(), assets);
        population = new Population(recipe, world);
    }

    /** Clears every particle and starts over. */
    public void restart() {
        node.store(node.settings().with(Props.EMITTING, true));
        idle = true;
        refire = false;
        renumber = node.hasFixedSeed();
        extraFrame = recipe.cpuNode && hasStepped;
    }

    /** The live particles; on the GPU, as many as the schedule has born within a lifetime. */
    public int count() {
        return idle ? 0 : population.count();
    }

    public boolean isOnGpu() {
        return !population.isInJava();
    }

    /** Whether particles live, or are about to be born. */
    public boolean isActive() {
        return running || isEmitting();
    }

    /** Takes new settings. {@code fired} says that {@code emitting} was set, to whatever it is now. */
    void change(EffectNode settings, boolean fired) {
        int amount = recipe.amount;
        double explosiveness = recipe.explosiveness;
        double randomness = recipe.randomness;
        Rules rules = recipe.get(Props.RULES);
        recipe.update(settings);
        if (rules != recipe.get(Props.RULES)) {
            idle = true;
        } else if (!idle
                && (amount != recipe.amount
                        || explosiveness != recipe.explosiveness
                        || randomness != recipe.randomness)) {
            population.keepLiveParticles();
        }
        if (fired && isEmitting()) {
            refire = !idle && recipe.get(Props.ONE_SHOT);
            extraFrame |= idle && recipe.cpuNode && hasStepped;
        }
    }

    void step() {
        // Godot's GPU node learns that it is hidden or shown a frame late.
        boolean runs = recipe.gpuNode && hasStepped ? wasVisible : node.visible;
        hasStepped = true;
        wasVisible = node.visible;
        if (idle || refire || !runs) {
            wake.forget();
        }
        wake.beginFrame(node.transform, world, population.tick);
        if (runs && (!idle || isEmitting())) {
            if (idle) {
                start();
            } else if (refire) {
                population.refire();
            }
            refire = false;
            running |= isEmitting();
            frame();
            if (extraFrame) {
                extraFrame = false;
                frame();
            }
        }
        if (running && hasEnded()) {
            running = false;
            stop();
            world.finished.add(node);
        }
    }

    private void start() {
        idle = false;
        population.reset(node.seed(), renumber);
        renumber = false;
        pacer.remainder = recipe.gpuNode ? pacer.remainder : 0;
        int fps = recipe.get(Props.FIXED_FPS);
        double step = 1.0 / (fps == 0 ? PREPROCESS_FPS : fps);
        double left = recipe.get(Props.PREPROCESS);
        boolean onceMore = recipe.gpuNode && left > 0;
        double nothing = recipe.gpuNode || recipe.cpuNode ? 0 : 1e-9;
        for (; left > nothing || (onceMore && left == 0); left -= step) {
            population.tick.seconds = step;
            // Whatever is born more than two lifetimes before the end is gone by then.
            tick(1, left <= 2 * (recipe.lifetime + step));
        }
    }

    private void frame() {
        stoppedSeconds = isEmitting() ? 0 : stoppedSeconds + world.frameSeconds * recipe.get(Props.SPEED_SCALE);
        if (recipe.gpuNode && stoppedSeconds > GPU_NODE_LINGERS * recipe.lifetime) {
            idle = true;
            return;
        }
        int ticks = pacer.ticks(recipe, world);
        population.tick.seconds = pacer.seconds;
        for (; ticks > 0; ticks--) {
            tick(ticks, true);
        }
        idle = !recipe.gpuNode && !isEmitting() && population.ring.leases.isEmpty();
    }

    private void tick(int ticksLeft, boolean moves) {
        wake.beginTick(recipe, node.transform, ticksLeft, population.tick);
        population.advance(isEmitting(), moves);
        if (population.schedule.wrapped && recipe.get(Props.ONE_SHOT)) {
            stop();
        }
    }

    /** A one-shot with no births to come has ended with its last particle, even if its cycle has not. */
    private boolean hasEnded() {
        boolean spent = recipe.get(Props.ONE_SHOT) && population.schedule.spent && !refire;
        return idle ? !isEmitting() : population.isEmpty() && (spent || !isEmitting());
    }

    private void stop() {
        if (isEmitting()) {
            node.store(node.settings().with(Props.EMITTING, false));
        }
    }

    private boolean isEmitting() {
        return node.settings().get(Props.EMITTING);
    }
}
