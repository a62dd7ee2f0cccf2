package dev.motes.raster;

import dev.motes.effect.BlendMode;
import dev.motes.sim.Material;
import org.jspecify.annotations.Nullable;

/**
 * Collects runs of pixels that share a colour, and fills them by the fastest loop that suits. Texture positions are
 * fixed-point numbers in the padded texture, where a whole number is the centre of a texel.
 */
final class Brush {
    /** One texel. */
    static final int ONE = 1 << 16;

    /** The ints of a span: its first pixel, the pixel after its last, and u and v at the first. */
    static final int SPAN = 4;

    final int[] spans = new int[256 * SPAN];

    /** Red, green, blue and alpha, not clamped. */
    final float[] color = new float[4];

    /** Premultiplied. */
    int[] pixels = new int[0];

    int used;

    /** What u and v gain from one pixel to the next. */
    int du;

    int dv;
    BlendMode blend = BlendMode.MIX;

    /** Keeps the eight bits that weigh neighbouring texels; none, for nearest filtering. */
    int weightMask;

    /** The position of the bitmap's top left corner, with what it takes for truncation to round. */
    int origin;

    int width;
    int height;

    @Nullable
    Texture texture;

    void use(Material material, Texture with) {
        texture = with;
        blend = material.blend;
        weightMask = material.nearest ? 0 : 255;
        origin = material.nearest ? ONE : ONE / 2 + ONE / 512;
        width = material.bitmap.width();
        height = material.bitmap.height();
    }

    /** Queues a run of pixels, all of which must sample less than half a texel outside the bitmap. */
    void span(int start, int end, int u, int v) {
        int[] queue = spans;
        int at = used;
        queue[at] = start;
        queue[at + 1] = end;
        queue[at + 2] = u;
        queue[at + 3] = v;
        used = at + SPAN;
        if (used == queue.length) flush();
    }

    /** Queues one pixel that samples anywhere, in texels of the bitmap. */
    void dot(int at, double u, double v) {
        span(at, at + 1, clamp(u, width), clamp(v, height));
    }

    private int clamp(double texels, int limit) {
        return (int) ((texels > 0 ? texels < limit - 0.5 ? texels : limit - 0.5 : 0) * ONE) + origin;
    }

    void flush() {
        Texture from = texture;
        if (from == null) return;
        int[] mask = from.mask;
        if (mask == null || color[3] > 1 || blend == BlendMode.MULTIPLY || blend == BlendMode.PREMULTIPLIED) {
            ColorFill.blend(this, from.texels(), from.stride);
        } else if (blend == BlendMode.MIX) {
            MaskFill.mix(this, mask, from.stride, from.rgb);
        } else {
            MaskFill.add(this, mask, from.stride, from.rgb);
        }
        used = 0;
    }
}
