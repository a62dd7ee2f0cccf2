package dev.motes.raster;

import dev.motes.effect.BlendMode;

/** Fills spans from a texture of one colour, where only alpha needs filtering. The brush's alpha is at most 1. */
final class MaskFill {
    private static final int LANES = 0xff00ff;

    /** What {@link #sample} gives for an opaque texel. */
    private static final int OPAQUE = 255 << 8;

    private MaskFill() {}

    /** Adds; or subtracts, which is adding to the inverse. */
    static void add(Brush brush, int[] mask, int stride, int rgb) {
        double gain = Surface.unit(brush.color[3]) * (255.0 * (1 << 22) / OPAQUE);
        int r = (int) (source(brush, rgb, 0) * gain + 0.5);
        int g = (int) (source(brush, rgb, 1) * gain + 0.5);
        int b = (int) (source(brush, rgb, 2) * gain + 0.5);
        int invert = brush.blend == BlendMode.ADD ? 0 : -1;
        int[] pixels = brush.pixels;
        int[] spans = brush.spans;
        int du = brush.du;
        int dv = brush.dv;
        int weightMask = brush.weightMask;
        for (int i = 0, used = brush.used; i < used; i += Brush.SPAN) {
            int u = spans[i + 2];
            int v = spans[i + 3];
            for (int at = spans[i], end = spans[i + 1]; at < end; at++, u += du, v += dv) {
                int old = pixels[at] ^ invert;
                if ((old & 0xffffff) == 0xffffff) continue;
                int a = sample(mask[(v >> 16) * stride + (u >> 16)], u >> 8 & weightMask, v >> 8 & weightMask);
                int light = (r * a + (1 << 21)) >> 22
                        | (g * a + (1 << 21)) >> 14 & 0xff00
                        | (b * a + (1 << 21)) >> 6 & 0xff0000;
                // All three channels at once: each that overflowed gives its carry back, and saturates.
                int sum = old + light;
                int carries = (sum - ((old ^ light) & 0x1010101)) & 0x1010100;
                pixels[at] = ((sum - carries) | (carries - (carries >> 8))) ^ invert;
            }
        }
    }

    static void mix(Brush brush, int[] mask, int stride, int rgb) {
        int gain = (int) (Surface.unit(brush.color[3]) * (1.0 * (1 << 30) / OPAQUE) + 0.5);
        int r = (int) (source(brush, rgb, 0) * OPAQUE + 0.5);
        int g = (int) (source(brush, rgb, 1) * OPAQUE + 0.5);
        int b = (int) (source(brush, rgb, 2) * OPAQUE + 0.5);
        int[] pixels = brush.pixels;
        int[] spans = brush.spans;
        int du = brush.du;
        int dv = brush.dv;
        int weightMask = brush.weightMask;
        for (int i = 0, used = brush.used; i < used; i += Brush.SPAN) {
            int u = spans[i + 2];
            int v = spans[i + 3];
            for (int at = spans[i], end = spans[i + 1]; at < end; at++, u += du, v += dv) {
                int alphas = mask[(v >> 16) * stride + (u >> 16)];
                if (alphas == 0) continue;
                int a = (sample(alphas, u >> 8 & weightMask, v >> 8 & weightMask) * gain + 0x8000) >> 16;
                pixels[at] = ColorFill.mix(pixels[at], r, g, b, a);
            }
        }
    }

    private static double source(Brush brush, int rgb, int channel) {
        return Surface.unit(brush.color[channel] * (rgb >> 8 * channel & 255) * (1.0 / 255));
    }

    /** Filters four packed alphas, both rows in one multiplication. The weights are in 256ths. */
    private static int sample(int alphas, int right, int down) {
        int left = alphas & LANES;
        int rows = (left << 8) + ((alphas >> 8 & LANES) - left) * right;
        int top = rows & 0xffff;
        return top + (((rows >>> 16) - top) * down >> 8);
    }
}
