package dev.motes.sim;

/** Rounds to 32 bits. A cast would not: TeaVM's JavaScript keeps a {@code float} in 64 until it is stored in an array. */
final class Single {
    private final float[] cell = new float[1];

    double of(double value) {
        cell[0] = (float) value;
        return cell[0];
    }
}
