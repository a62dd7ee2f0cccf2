package dev.motes.sim;

/** Draws quads, later ones over earlier ones. */
public interface Painter {
    /** Draws the first {@code count} {@link Quad}s. The array is reused afterwards. */
    void paint(Material material, float[] quads, int count);
}
