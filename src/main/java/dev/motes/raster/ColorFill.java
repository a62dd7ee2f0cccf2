package dev.motes.raster;

import dev.motes.effect.BlendMode;

/** Fills spans from any texture, in any blend mode. Source colours are in 256ths of a level, and alpha in 16384ths. */
final class ColorFill {
    private static final int LANES = 0xff00ff;
    private static final int FULL = 255 << 8;
    private static final int OPAQUE = 1 << 14;
    private static final int HALF = 1 << 21;

    private ColorFill() {}

    static void blend(Brush brush, int[] texels, int stride) {
        int tintR = tint(brush, 0);
        int tintG = tint(brush, 1);
        int tintB = tint(brush, 2);
        int tintA = tint(brush, 3);
        boolean mix = brush.blend == BlendMode.MIX;
        boolean multiply = brush.blend == BlendMode.MULTIPLY;
        boolean premultiplied = brush.blend == BlendMode.PREMULTIPLIED;
        int sign = brush.blend == BlendMode.SUBTRACT ? -1 : 1;
        int shown = multiply ? 0 : premultiplied ? -1 : 0xff000000;
        int[] pixels = brush.pixels;
        int[] spans = brush.spans;
        int du = brush.du;
        int dv = brush.dv;
        int weightMask = brush.weightMask;
        for (int i = 0, used = brush.used; i < used; i += Brush.SPAN) {
            int u = spans[i + 2];
            int v = spans[i + 3];
            for (int at = spans[i], end = spans[i + 1]; at < end; at++, u += du, v += dv) {
                int index = (v >> 16) * stride + (u >> 16);
                int t00 = texels[index];
                int t10 = texels[index + 1];
                int t01 = texels[index + stride];
                int t11 = texels[index + stride + 1];
                if (((t00 | t10 | t01 | t11) & shown) == 0 && !multiply) continue;

                // Four weights that sum to 256 filter two channels in each multiplication.
                int right = u >> 8 & weightMask;
                int down = v >> 8 & weightMask;
                int w11 = (right * down + 128) >> 8;
                int w10 = right - w11;
                int w01 = down - w11;
                int w00 = 256 - right - w01;
                int rb = (t00 & LANES) * w00 + (t10 & LANES) * w10 + (t01 & LANES) * w01 + (t11 & LANES) * w11;
                int ga = (t00 >> 8 & LANES) * w00
                        + (t10 >> 8 & LANES) * w10
                        + (t01 >> 8 & LANES) * w01
                        + (t11 >> 8 & LANES) * w11;
                int r = source(rb & 0xffff, tintR);
                int g = source(ga & 0xffff, tintG);
                int b = source(rb >>> 16, tintB);
                int a = (source(ga >>> 16, tintA) * 16448 + 0x8000) >> 16;

                int old = pixels[at];
                if (mix) {
                    pixels[at] = mix(old, r, g, b, a);
                } else if (multiply) {
                    pixels[at] = old & 0xff000000 | scale(old, 0, r) | scale(old, 8, g) | scale(old, 16, b);
                } else {
                    int keep = (premultiplied ? OPAQUE - a : OPAQUE) << 8;
                    int gain = premultiplied ? OPAQUE : sign * a;
                    pixels[at] = sum(old, 0, keep, r * gain)
                            | sum(old, 8, keep, g * gain)
                            | sum(old, 16, keep, b * gain)
                            | sum(old, 24, keep, premultiplied ? FULL * a : 0);
                }
            }
        }
    }

    /** Moves each channel towards the source, and alpha towards opaque. */
    static int mix(int old, int r, int g, int b, int a) {
        return old
                + (((r - (old << 8 & FULL)) * a + HALF) >> 22)
                + (((g - (old & FULL)) * a + HALF) >> 22 << 8)
                + (((b - (old >> 8 & FULL)) * a + HALF) >> 22 << 16)
                + (((~old >> 16 & FULL) * a + HALF) >> 22 << 24);
    }

    /** In 4096ths. Past 256, even the darkest texel saturates. */
    private static int tint(Brush brush, int channel) {
        return (int) (Surface.unit(brush.color[channel] / 256.0) * (1 << 20) + 0.5);
    }

    private static int source(int filtered, int tint) {
        int product = ((filtered + 8) >> 4) * tint >>> 8;
        return product < FULL ? product : FULL;
    }

    private static int scale(int old, int shift, int source) {
        return ((old >> shift & 255) * source * 257 + (1 << 23)) >>> 24 << shift;
    }

    private static int sum(int old, int shift, int keep, int added) {
        int level = ((old >> shift & 255) * keep + added + HALF) >> 22;
        return ((level & ~(level >> 31) | (255 - level) >> 31) & 255) << shift;
    }
}
