package dev.motes.sim;

import dev.motes.effect.Props;

/** Ages particles, and ends their lives. */
final class Ageing {
    private Ageing() {}

    /** Starts a tick for a batch: every live particle is to move for the whole of it. */
    static void begin(Recipe recipe, Tick tick, Store store, Batch batch) {
        int[] tags = store.tag;
        int[] keys = batch.key;
        double[] seconds = batch.seconds;
        double whole = tick.seconds;
        int seed = tick.seed;
        for (int i = 0, cell = batch.first, end = batch.count; i < end; i++, cell++) {
            int tag = tags[cell];
            tags[cell] = (tag & ~(Store.FRESH | Store.TOUCHING)) ^ Store.EVEN;
            keys[i] = recipe.keyOf(tag) + seed;
            seconds[i] = whole;
        }
    }

    /** Returns how many live on. A birth arrives with its age for this tick already set. */
    static int apply(Recipe recipe, Tick tick, Store store, Batch batch) {
        int[] tags = store.tag;
        float[] ages = store.age;
        double[] seconds = batch.seconds;
        double[] t = batch.t;
        batch.lifeShares(recipe, t);
        double ageing = tick.ageing;
        double hurry = recipe.get(Props.INTERP_TO_END);
        double lastAge = tick.lastAge;
        boolean diesLate = recipe.cpuNode;
        int alive = 0;
        for (int i = 0, cell = batch.first, end = batch.count; i < end; i++, cell++) {
            int tag = tags[cell];
            double limit = t[i] * lastAge;
            if ((tag & Store.ALIVE) != 0 && !(diesLate && ages[cell] > limit)) {
                double aged = ages[cell] + ((tag & Store.FRESH) == 0 ? ageing : 0);
                ages[cell] = (float) (aged + (1 - aged) * hurry);
                if (diesLate || ages[cell] <= limit) {
                    t[i] = ages[cell] / t[i];
                    alive++;
                    continue;
                }
            }
            tags[cell] = tag & ~Store.ALIVE;
            seconds[i] = 0;
            t[i] = 1;
        }
        return alive;
    }

    /** Turns the ages in {@code batch.t} into shares of each particle's own life. */
    static void progress(Recipe recipe, Batch batch) {
        if (recipe.lifetimeRandomness > 0) {
            batch.lifeShares(recipe, batch.a);
            for (int i = 0; i < batch.count; i++) {
                batch.t[i] /= batch.a[i];
            }
        }
    }
}
