package dev.motes.sim;

/** An emitter's particles in Java arrays. */
final class JavaParticles implements Particles {
    private final Recipe recipe;
    private final Batch batch;
    private final Births births;
    Store store = new Store(0);
    private int alive;

    JavaParticles(Recipe recipe, Batch batch) {
        this.recipe = recipe;
        this.batch = batch;
        births = new Births(recipe);
    }

    @Override
    public void rearrange(int capacity, int from, int count, int to) {
        if (count == 0 && capacity == store.capacity) {
            store.clear();
        } else {
            Store old = store;
            store = new Store(capacity);
            store.copy(old, from, count, to);
        }
        alive = count == 0 ? 0 : alive;
    }

    @Override
    public void write(Store source, int count, int to) {
        store.copy(source, 0, count, to);
        alive += count;
    }

    @Override
    public void tick(Tick tick) {
        alive = 0;
        for (int done = 0; done < tick.length; done += batch.count) {
            batch.first = (tick.start + done) % store.capacity;
            batch.count = Math.min(Batch.SIZE, Math.min(tick.length - done, store.capacity - batch.first));
            Ageing.begin(tick, store, batch);
            births.fill(tick, store, batch);
            alive += Ageing.apply(recipe, tick, store, batch);
            boolean drifts = Drift.gather(recipe, tick, store, batch, births.heading);
            Forces.apply(recipe, tick, store, batch);
            Movement.apply(recipe, store, batch, drifts);
        }
    }

    @Override
    public int alive() {
        return alive;
    }

    @Override
    public void prepare(Pose pose) {
        // Quads are made batch by batch as they are painted.
    }

    @Override
    public void paint(Pose pose, Material material, Painter painter) {
        for (int done = 0; done < pose.length && alive > 0; ) {
            done = gather(pose, done);
            if (batch.count > 0) {
                Ageing.progress(recipe, batch);
                Placing.apply(recipe, pose, store, batch);
                Tinting.apply(recipe, pose, batch);
                Flipbook.apply(recipe, store, batch);
                painter.paint(material, batch.quads, batch.count);
            }
        }
    }

    /** Fills the batch with live particles in drawing order, and returns how far along the run that took. */
    private int gather(Pose pose, int from) {
        int[] tags = store.tag;
        float[] ages = store.age;
        int[] cells = batch.cell;
        int[] keys = batch.key;
        double[] t = batch.t;
        int capacity = store.capacity;
        int step = pose.reversed ? capacity - 1 : 1;
        int cell = (pose.start + (pose.reversed ? pose.length - 1 - from : from)) % capacity;
        int seed = pose.seed;
        int count = 0;
        int done = from;
        for (int end = pose.length; done < end && count < Batch.SIZE; done++) {
            int tag = tags[cell];
            if ((tag & Store.ALIVE) != 0) {
                cells[count] = cell;
                keys[count] = (tag & Store.NUMBER_MASK) + seed;
                t[count++] = ages[cell];
            }
            cell += step;
            cell -= cell >= capacity ? capacity : 0;
        }
        batch.count = count;
        return done;
    }

    @Override
    public void dispose() {
        store = new Store(0);
        alive = 0;
    }
}
