package dev.motes.sim;

/** Turns velocities towards the noise field. It steers, and does not push: a particle at rest stays so. */
final class Turbulence {
    private Turbulence() {}

    static void apply(Recipe recipe, Tick tick, Store store, Batch batch, boolean drifts) {
        Noise noise = batch.noise;
        recipe.turbulence.read(batch, batch.a);
        for (int i = 0, cell = batch.first; i < batch.count; i++, cell++) {
            if ((store.tag[cell] & (Store.ALIVE | Store.TOUCHING)) != Store.ALIVE) {
                continue;
            }
            noise.x = store.x[cell];
            noise.y = store.y[cell];
            noise.read(tick);
            double turned = batch.a[i] < 0 ? 0 : batch.a[i] > 1 ? 1 : batch.a[i];
            double kept = 1 - turned;
            // Blending two directions shortens the result, which Godot makes up for in part.
            double gain = turned * (1 + 0.2 * kept);
            double x = store.vx[cell];
            double y = store.vy[cell];
            double z = store.vz[cell];
            double speed = gain * Math.sqrt(x * x + y * y + z * z);
            store.vx[cell] = (float) (x * kept + noise.x * speed);
            store.vy[cell] = (float) (y * kept + noise.y * speed);
            store.vz[cell] = (float) (z * kept + noise.z * speed);
            if (drifts) {
                x = batch.driftX[i];
                y = batch.driftY[i];
                z = batch.driftZ[i];
                speed = gain * Math.sqrt(x * x + y * y + z * z);
                batch.driftX[i] = x * kept + noise.x * speed;
                batch.driftY[i] = y * kept + noise.y * speed;
                batch.driftZ[i] = z * kept + noise.z * speed;
            }
        }
    }
}
