package dev.motes.effect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A decoded picture with straight alpha. Each pixel is {@code r | g << 8 | b << 16 | a << 24}, row by row. */
public final class Bitmap {
    private final int width;
    private final int height;
    private final int[] pixels;

    /** Takes the array over, without a copy: do not change it afterwards. */
    public Bitmap(int width, int height, int[] pixels) {
        Limits.checkImage(width, height);
        if (pixels.length != width * height) {
            throw new EffectException("a picture of " + width + "×" + height + " needs " + width * height
                    + " pixels, not " + pixels.length + ".");
        }
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    /** From four bytes a pixel, red first. */
    public static Bitmap fromBytes(int width, int height, byte[] rgba) {
        int[] pixels = new int[(rgba.length + 3) / 4];
        for (int i = 0; i < rgba.length; i++) {
            pixels[i >> 2] |= (rgba[i] & 255) << 8 * (i & 3);
        }
        return new Bitmap(width, height, pixels);
    }

    /** Four bytes a pixel, red first. */
    public byte[] toBytes() {
        byte[] rgba = new byte[pixels.length * 4];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = (byte) (pixels[i >> 2] >> 8 * (i & 3));
        }
        return rgba;
    }

    /** In pixels. */
    public int width() {
        return width;
    }

    /** In pixels. */
    public int height() {
        return height;
    }

    /** The pixels themselves, not a copy: do not change them. */
    public int[] pixels() {
        return pixels;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bitmap that && width == that.width && Arrays.equals(pixels, that.pixels);
    }

    @Override
    public int hashCode() {
        return width * 31 + height;
    }
}
