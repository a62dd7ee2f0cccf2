package dev.motes.sim;

/** Writes the flipbook phase of a batch's quads. */
final class Flipbook {
    private Flipbook() {}

    static void apply(Recipe recipe, Store store, Batch batch) {
        float[] offsetCurve = recipe.animOffset.curve;
        if (!recipe.animSpeed.active && !recipe.animOffset.active && offsetCurve == null) {
            return;
        }
        double[] offsets = batch.a;
        double[] speeds = batch.b;
        double[] shifts = batch.z;
        recipe.animOffset.draw(batch, offsets);
        recipe.animSpeed.read(batch, speeds);
        if (offsetCurve != null) {
            Varying.lookUp(offsetCurve, batch.t, shifts, batch.count);
        }
        float[] angleCurve = recipe.angle.curve;
        for (int i = 0, at = Quad.ANIM; i < batch.count; i++, at += Quad.SIZE) {
            double offset = offsets[i];
            if (recipe.cpuQuirks && (store.tag[batch.cell[i]] & Store.FRESH) != 0) {
                // At birth the CPU node reads the angle's curve by mistake.
                offset *= angleCurve == null ? 1 : angleCurve[0];
            } else if (offsetCurve != null) {
                offset = recipe.cpuNode ? offset * shifts[i] : offset + shifts[i];
            }
            batch.quads[at] = (float) (offset + batch.t[i] * speeds[i]);
        }
    }
}
