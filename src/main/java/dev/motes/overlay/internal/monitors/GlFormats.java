package dev.motes.overlay.internal.monitors;

/** How many bytes an image takes, by WebGL's numbers for formats and types. */
final class GlFormats {
    private GlFormats() {}

    /** Runs of formats: the first one's number, a space, and a mark for each, which is "0" plus its bytes, or "." for none. */
    private static final String[] TEXELS = {
        "\u8051 3..6.2244.8", // RGB8 to RGBA16
        "\u81a5 23", // DEPTH_COMPONENT16 and 24
        "\u8229 12242448112244224488", // R8 to RG32UI
        "\u84f9 4", // DEPTH_STENCIL
        "\u8814 @<....86", // RGBA32F to RGB16F
        "\u88f0 4", // DEPTH24_STENCIL8
        "\u8c3a 4..4...3.4", // R11F_G11F_B10F to SRGB8_ALPHA8
        "\u8cac 48", // DEPTH_COMPONENT32F, and with stencil
        "\u8d48 1", // STENCIL_INDEX8
        "\u8d62 2", // RGB565
        "\u8d70 @<....86....43....@<....86....43", // RGBA32UI to RGB8I
        "\u8f94 1234", // R8_SNORM to RGBA8_SNORM
        "\u906f 4", // RGB10_A2UI
    };

    /** Likewise, the bytes of a block of 4 by 4: S3TC, its sRGB forms, ETC1, RGTC, BPTC and ETC2. */
    private static final String[] BLOCKS = {
        "\u83f0 88@@", "\u8c4c 88@@", "\u8d64 8", "\u8dbb 88@@", "\u8e8c @@@@", "\u9270 88@@8888@@"
    };

    /** The channels of formats whose size depends on the type: DEPTH_COMPONENT to LUMINANCE_ALPHA, and sRGB. */
    private static final String[] CHANNELS = {"\u1902 1...13412", "\u8c40 3.4"};

    /** The bytes of a channel: BYTE to HALF_FLOAT, and HALF_FLOAT_OES. */
    private static final String[] TYPES = {"\u1400 1122444....2", "\u8d61 2"};

    /** The bytes of a texel of a packed type: 4444, 5551 and 565. */
    private static final String[] PACKED = {"\u8033 22", "\u8363 2"};

    /** NaN for a format that is not known. */
    static double bytes(int format, int type, int width, int height) {
        int astc = format - (format >= 0x93d0 ? 0x93d0 : 0x93b0);
        if (astc >= 0 && astc < 14) {
            return 16
                    * blocks(width, "45566888::::<<".charAt(astc) - '0')
                    * blocks(height, "44556568568::<".charAt(astc) - '0');
        }
        int block = find(BLOCKS, format);
        if (block > 0) {
            return block * blocks(width, 4) * blocks(height, 4);
        }
        int texel = find(TEXELS, format);
        if (texel == 0) {
            texel = find(PACKED, type) + find(CHANNELS, format) * find(TYPES, type);
        }
        return texel == 0 ? Double.NaN : (double) texel * width * height;
    }

    private static double blocks(int length, int side) {
        return Math.ceil((double) length / side);
    }

    private static int find(String[] runs, int number) {
        for (String run : runs) {
            int at = number - run.charAt(0) + 2;
            if (at > 1 && at < run.length()) {
                return Math.max(0, run.charAt(at) - '0');
            }
        }
        return 0;
    }
}
