package dev.motes.sim;

import dev.motes.effect.Props;

/**
 * When births are due. A cycle lasts one lifetime and has one slot for each of {@code amount}; the slots due in a tick
 * are always a run, so finding them costs the same for any amount. Births often fall exactly on ticks, and so each set
 * of rules keeps the arithmetic of its engine.
 */
final class Schedule {
    /** Starting a hair early settles every tie the same way at any frame rate. */
    private static final double HEAD_START = 1e-9;

    private final Recipe recipe;
    private final Tick tick;
    private final Single single = new Single();

    /** In seconds under the CPU node's rules, else in lifetimes. */
    private double phase;

    private int cycle;

    /** The moment that {@link #slotsBefore} counts up to. */
    private double moment;

    /** The part of a birth that a rate has carried over. */
    private double owed;

    /** Whether the last tick ended a cycle. */
    boolean wrapped;

    /** Whether every birth of the cycle has come due. */
    boolean spent;

    /** The slot that comes due next. */
    int nextSlot;

    Schedule(Recipe recipe, Tick tick) {
        this.recipe = recipe;
        this.tick = tick;
    }

    void reset() {
        phase = isGodot() ? 0 : -HEAD_START;
        cycle = 0;
        nextSlot = 0;
        spent = false;
        owed = 1 - HEAD_START;
        tick.latenessBase = 0;
    }

    /** The slot that Godot's GPU node draws first in lifetime order. */
    int slotAfterPhase() {
        return (Math.min((int) (recipe.amount * phase), recipe.amount - 1) + 1) % recipe.amount;
    }

    /** Moves on by the tick's seconds, and writes the run of due slots into it. */
    void advance() {
        int slots = recipe.amount;
        double period = recipe.cpuNode ? recipe.lifetime : 1;
        double old = phase;
        double end = old + (recipe.cpuNode ? tick.seconds : tick.seconds / recipe.lifetime);
        wrapped = recipe.cpuNode ? end > period : end >= 1;
        phase = wrapped ? end % period : end;
        if (isGodot()) {
            // Godot sees a new cycle only by the phase having gone back.
            wrapped = wrapped && (recipe.cpuNode || phase < old);
            end = phase <= old && tick.seconds > 0 ? phase + period : phase;
        } else if (end - old >= 1 && wrapped && !recipe.get(Props.ONE_SHOT)) {
            // Of a tick longer than a lifetime, only the last lifetime's births survive.
            old = phase;
            end = phase + 1;
        }
        cycle += wrapped ? 1 : 0;
        if (recipe.rate >= 0) {
            // A one-shot's births stop at the end of its lifetime, within the tick.
            byRate(
                    wrapped && recipe.get(Props.ONE_SHOT)
                            ? (period - old - HEAD_START) / period * recipe.lifetime
                            : tick.seconds);
            return;
        }
        boolean twoRuns = isGodot() ? end > phase : wrapped;
        tick.slots = slots;
        tick.spacing = (1 - recipe.explosiveness) / slots;
        tick.pause = recipe.explosiveness;
        tick.latenessBase = cycle * slots + (isGodot() ? 0 : tick.seed);
        tick.earlierFrom = isGodot() ? (int) Math.ceil(phase / period * slots) : twoRuns ? 0 : slots;
        moment = old;
        int first = slotsBefore();
        tick.earlierFrom = isGodot() ? tick.earlierFrom : slots;
        moment = phase;
        int last = slotsBefore();
        tick.earlierFrom = isGodot() || !twoRuns ? tick.earlierFrom : first;
        tick.firstSlot = first;
        tick.due = Math.max(0, Math.min(slots, last - first + (twoRuns ? slots : 0)));
        tick.lead = recipe.gpuNode
                ? single.of(phase) + (twoRuns ? 1 : 0) - single.of(first * tick.spacing)
                : end / period - first * tick.spacing;
        nextSlot = last % slots;
        spent = last == slots;
    }

    private void byRate(double seconds) {
        double rate = recipe.rate;
        owed += rate * seconds;
        // Births more than a lifetime ago are dead already.
        owed -= Math.max(0, Math.floor(owed - rate * recipe.lifetime - 2));
        tick.due = (int) owed;
        tick.slots = tick.due;
        tick.firstSlot = 0;
        tick.earlierFrom = tick.due;
        tick.latenessBase += tick.due;
        tick.spacing = tick.due == 0 ? 0 : 1 / (rate * recipe.lifetime);
        tick.lead = (owed - 1) * tick.spacing + (tick.seconds - seconds) / recipe.lifetime;
        owed -= tick.due;
    }

    /** A binary search, since slots come due in order. */
    private int slotsBefore() {
        int low = 0;
        int high = recipe.amount;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (isBefore(middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean isBefore(int slot) {
        double late = recipe.randomness == 0 ? 0 : recipe.randomness * tick.lateness(slot) / 65536;
        if (recipe.gpuNode) {
            double regular = single.of(single.of((double) slot / recipe.amount) + late / recipe.amount);
            return single.of(regular * single.of(1 - single.of(recipe.explosiveness))) < single.of(moment);
        }
        double due = (slot + late)
                / recipe.amount
                * (1 - (recipe.cpuNode ? single.of(recipe.explosiveness) : recipe.explosiveness));
        return (recipe.cpuNode ? due * recipe.lifetime : due) < moment;
    }

    private boolean isGodot() {
        return recipe.gpuNode || recipe.cpuNode;
    }
}
