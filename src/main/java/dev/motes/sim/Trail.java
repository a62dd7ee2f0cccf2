package dev.motes.sim;

import dev.motes.effect.Props;

/**
 * Keeps the times of an emitter's snapshots. A snapshot is every cell's quad at one moment, marked with its birth
 * number; a ribbon joins a particle's quads from one snapshot to the next. So it is as wide, and of the colour, that the
 * particle had as it passed.
 */
final class Trail {
    /** The snapshot of the present, taken when a frame is drawn. The ring of past ones follows it. */
    private static final int HEAD = 0;

    private final Recipe recipe;
    private final Population population;
    private final Pose pose = new Pose();
    private final Segment segment = new Segment();
    private double[] times = new double[0];
    private int newest;
    private int count;

    Trail(Recipe recipe, Population population) {
        this.recipe = recipe;
        this.population = population;
    }

    void clear() {
        count = 0;
    }

    /** After a tick: takes a snapshot if one is due. */
    void record() {
        int sections = recipe.get(Props.TRAIL_SECTIONS);
        if (times.length != sections + 1) {
            times = new double[sections + 1];
            newest = 0;
            count = 0;
        }
        double now = population.tick.time;
        if (count == 0 || now - times[newest] >= recipe.trailSeconds / sections - 1e-9) {
            newest = (newest + 1) % times.length;
            count = Math.min(times.length, count + 1);
            times[newest] = now;
            pose.lead = 0;
            snapshot(HEAD + 1 + newest);
        }
    }

    void prepare(Pose shown) {
        pose.lead = shown.lead;
        snapshot(HEAD);
    }

    /** From the tail to the head, so that heads lie on top. */
    void paint(Pose shown, Material material, Painter painter) {
        double now = population.tick.time + shown.lead;
        for (int back = count - 1; back >= 0; back--) {
            int far = (newest + times.length - back) % times.length;
            int near = (far + 1) % times.length;
            double farShare = (now - times[far]) / recipe.trailSeconds;
            segment.nearShare = back == 0 ? 0 : (now - times[near]) / recipe.trailSeconds;
            if (segment.nearShare < Math.min(1, farShare)) {
                segment.near = back == 0 ? HEAD : HEAD + 1 + near;
                segment.far = HEAD + 1 + far;
                segment.farShare = Math.min(1, farShare);
                segment.cut = (segment.farShare - segment.nearShare) / (farShare - segment.nearShare);
                population.particles.paintSegment(shown, segment, material, painter);
            }
        }
    }

    private void snapshot(int index) {
        pose.seed = population.tick.seed;
        pose.length = population.ring.capacity;
        population.particles.snapshot(pose, index);
    }
}
