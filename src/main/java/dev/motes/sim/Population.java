package dev.motes.sim;

import dev.motes.effect.DrawOrder;
import dev.motes.effect.Props;

/** One emitter's particles from tick to tick: what is due, which cells it takes, and who simulates them. */
final class Population {
    final Tick tick = new Tick();
    final Schedule schedule;
    final Ring ring;
    final Trail trail;
    private final Recipe recipe;
    private final World world;
    private final JavaParticles inJava;
    private final Single single = new Single();
    private final LastAge lastAge = new LastAge();
    Particles particles;
    private int nextNumber;
    private int carry;

    Population(Recipe recipe, Offspring offspring, World world) {
        this.recipe = recipe;
        this.world = world;
        inJava = new JavaParticles(recipe, offspring, world.batch);
        trail = new Trail(recipe, this);
        particles = inJava;
        schedule = new Schedule(recipe, tick);
        ring = new Ring(recipe, this::rearrange);
    }

    /** Empties it and starts the cycle. With {@code renumber}, the same seed gives the same particles again. */
    void reset(int seed, boolean renumber) {
        nextNumber = renumber ? 0 : nextNumber;
        tick.seed = seed;
        tick.time = 0;
        trail.clear();
        startCycle();
        ring.reset();
    }

    /** Starts the cycle again beside the particles that live. */
    void refire() {
        keepLiveParticles();
        startCycle();
    }

    void keepLiveParticles() {
        ring.unalign(schedule.nextSlot);
    }

    private void startCycle() {
        schedule.reset();
        // The first birth happens at any ratio, and half a step of slack keeps rounding from moving later ones.
        carry = Tick.WHOLE - 1 - ratio() / 2;
    }

    /** Runs {@code tick.seconds}. Unless {@code moves}, only the schedule runs. */
    void advance(boolean emitting, boolean moves) {
        schedule.advance();
        boolean ends = schedule.wrapped && recipe.get(Props.ONE_SHOT);
        // Godot loses the births that fall in a one-shot's last tick.
        int lastBirths = recipe.gpuNode || recipe.cpuNode ? 0 : tick.slots - tick.firstSlot;
        tick.births = !emitting ? 0 : ends ? Math.min(tick.due, lastBirths) : tick.due;
        tick.rebirth = recipe.cpuQuirks && emitting && !ends && ring.aligned && recipe.explosiveness < 1;
        tick.ageing = single.of(single.of(tick.seconds) / single.of(recipe.lifetime));
        tick.firstNumber = nextNumber;
        lastAge.settle(recipe, tick);
        tick.ratio = ratio();
        tick.carry = carry;
        nextNumber += tick.births;
        carry = (carry + tick.births * tick.ratio) & (Tick.WHOLE - 1);
        if (moves) {
            ring.place(tick, schedule.nextSlot);
            particles.tick(tick);
            ring.settle(schedule.nextSlot);
        }
        tick.time += tick.seconds;
        if (moves && recipe.trailSeconds > 0) {
            trail.record();
        } else {
            trail.clear();
        }
    }

    /** The birth number for a particle born outside the schedule. */
    int takeNumber() {
        return nextNumber++;
    }

    /** Adds particles that were born outside the schedule. */
    void admit(Store born, int count) {
        // Taking cells may move the emitter to the GPU, so it comes first.
        int first = ring.admit(count, tick, schedule.nextSlot);
        particles.write(born, count, first);
    }

    /** Exact in Java; from the schedule on the GPU. */
    int count() {
        int alive = particles.alive();
        return alive >= 0 ? alive : Math.min(ring.length, ring.leases.liveBirths());
    }

    /** Whether it is certain that no particle lives. */
    boolean isEmpty() {
        return (particles.alive() == 0 && recipe.trailSeconds == 0) || ring.leases.isEmpty();
    }

    boolean isInJava() {
        return particles instanceof JavaParticles;
    }

    /** Sets the run of cells to draw. */
    void order(Pose pose) {
        DrawOrder order = recipe.get(Props.DRAW_ORDER);
        pose.seed = tick.seed;
        pose.length = ring.length;
        pose.reversed = order == DrawOrder.REVERSE_LIFETIME;
        pose.start = ring.start;
        if (ring.aligned && order != DrawOrder.INDEX) {
            pose.start = recipe.gpuNode ? schedule.slotAfterPhase() : schedule.nextSlot;
        }
    }

    /** Lets the world's simulators choose again. Particles on the GPU are lost; those in Java carry over. */
    void rehome() {
        int kept = isInJava() ? ring.capacity : 0;
        leaveGpu();
        if (ring.capacity > 0) {
            rearrange(ring.capacity, 0, kept, 0);
        }
    }

    /** After a change that may have tied the emitter to Java, or to the GPU. */
    void rehomeIfMisplaced() {
        Simulators simulators = world.simulators;
        if (isInJava() ? simulators != null && simulators.suits(recipe, ring.capacity) : recipe.needsJava()) {
            rehome();
        }
    }

    void dispose() {
        leaveGpu();
        inJava.dispose();
        ring.capacity = 0;
    }

    /** An emitter moves to the GPU as soon as it suits it, and back only when it is emptied. */
    private void rearrange(int capacity, int from, int count, int to) {
        Simulators simulators = world.simulators;
        boolean suits = simulators != null && simulators.suits(recipe, capacity);
        if (!suits && count == 0) {
            leaveGpu();
        }
        if (simulators == null || !suits || !isInJava()) {
            particles.rearrange(capacity, from, count, to);
            return;
        }
        particles = simulators.open(recipe);
        particles.rearrange(capacity, 0, 0, 0);
        if (count > 0) {
            inJava.rearrange(capacity, from, count, to);
            particles.write(inJava.store, capacity, 0);
        }
        inJava.dispose();
    }

    private void leaveGpu() {
        if (!isInJava()) {
            particles.dispose();
            particles = inJava;
        }
    }

    private int ratio() {
        return (int) (recipe.get(Props.AMOUNT_RATIO) * Tick.WHOLE + 0.5);
    }
}
