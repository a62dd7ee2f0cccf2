package dev.motes.raster;

import dev.motes.sim.Material;
import dev.motes.sim.Quad;

/** Turns pieces of ribbon into strips of four vertices. */
final class RibbonPieces {
    /** The floats of a strip's vertex: x, y, u, v and a colour. */
    private static final int VERTEX = 8;

    final float[] strip = new float[4 * VERTEX];

    /** Fills {@link #strip} from the two quads that start at {@code at}. */
    void read(Material material, float[] ends, int at) {
        for (int corner = 0; corner < 4; corner++) {
            int end = at + (corner >> 1) * Quad.SIZE;
            int out = corner * VERTEX;
            double across = ((corner & 1) - 0.5) * material.cellWidth;
            strip[out] = (float) (ends[end + Quad.X] + ends[end + Quad.XX] * across);
            strip[out + 1] = (float) (ends[end + Quad.Y] + ends[end + Quad.XY] * across);
            strip[out + 2] = (float) (material.left + (corner & 1) * material.cellWidth);
            strip[out + 3] = (float) (material.top + ends[end + Quad.ANIM] * material.cellHeight);
            for (int channel = 0; channel < 4; channel++) {
                strip[out + 4 + channel] = ends[end + Quad.R + channel];
            }
        }
    }
}
