package dev.motes.overlay.internal.monitors;

import java.util.Arrays;

/** What a WebGL context holds and draws, worked out from the calls made on it. */
final class GlLedger {
    static final int OTHER = 0;
    static final int TEXTURE = 1;
    static final int BUFFER = 2;
    static final int RENDERBUFFER = 3;

    private static final int TEXTURE_3D = 0x806f;
    private static final int CUBE_MAP = 0x8513;
    private static final int FIRST_FACE = 0x8515;
    private static final int LEVELS = 16;

    /** One GL object. */
    static final class Item {
        private final int kind;
        /** The bytes of each level of each face. */
        private double[] parts = new double[1];

        private boolean deleted;
        private int format;
        private int type;
        private int width;
        private int height;
        private int depth;

        private Item(int kind) {
            this.kind = kind;
        }
    }

    /** Of the last whole frame, or NaN. */
    double drawCalls = Double.NaN;

    double primitives = Double.NaN;

    private final int[] counts = new int[4];
    private final double[] bytes = new double[4];
    private final int[] unknownParts = new int[4];
    private double callsSoFar = Double.NaN;
    private double primitivesSoFar = Double.NaN;

    Item create(int kind) {
        counts[kind]++;
        return new Item(kind);
    }

    void delete(Item item) {
        if (!item.deleted) {
            for (int part = 0; part < item.parts.length; part++) {
                resize(item, part, 0);
            }
            item.deleted = true;
            counts[item.kind]--;
        }
    }

    /** Gives a buffer or a renderbuffer its size, as the part 0. */
    void resize(Item item, int part, double size) {
        if (item.deleted || size < 0) {
            return;
        }
        if (part >= item.parts.length) {
            item.parts = Arrays.copyOf(item.parts, part + LEVELS);
        }
        book(item.kind, item.parts[part], -1);
        book(item.kind, size, 1);
        item.parts[part] = size;
    }

    /** One level of a texture, or of one face of a cube. */
    void image(Item item, int target, int level, int format, int type, int width, int height, int depth) {
        if (level < 0 || level >= LEVELS || width < 0 || height < 0 || depth < 0) {
            return;
        }
        if (level == 0) {
            item.format = format;
            item.type = type;
            item.width = width;
            item.height = height;
            item.depth = depth;
        }
        int face = isFace(target) ? target - FIRST_FACE : 0;
        resize(item, face * LEVELS + level, GlFormats.bytes(format, type, width, height) * depth);
    }

    /** Every face and level at once, for good. */
    void storage(Item item, int target, int levels, int format, int width, int height, int depth) {
        image(item, target, 0, format, 0, width, height, depth);
        fill(item, target, levels);
        // Such a texture gains no levels from generateMipmap.
        item.width = 0;
    }

    void mipmaps(Item item, int target) {
        fill(item, target, LEVELS);
    }

    void draw(int mode, int vertices, int instances) {
        // Points, lines, a loop, a strip of lines, triangles, and strips and fans of them.
        int each = switch (mode) {
            case 0 -> vertices;
            case 1 -> vertices / 2;
            case 2 -> vertices > 1 ? vertices : 0;
            case 3 -> vertices - 1;
            case 4 -> vertices / 3;
            default -> vertices - 2;
        };
        callsSoFar++;
        primitivesSoFar += (double) Math.max(each, 0) * Math.max(instances, 0);
    }

    void frame() {
        drawCalls = callsSoFar;
        primitives = primitivesSoFar;
        callsSoFar = 0;
        primitivesSoFar = 0;
    }

    void rest() {
        drawCalls = Double.NaN;
        primitives = Double.NaN;
        callsSoFar = Double.NaN;
        primitivesSoFar = Double.NaN;
    }

    int textures() {
        return counts[TEXTURE];
    }

    int objects() {
        return counts[OTHER] + counts[TEXTURE] + counts[BUFFER] + counts[RENDERBUFFER];
    }

    /** NaN while something of the kind has a format that is not known. */
    double bytes(int kind) {
        return unknownParts[kind] > 0 ? Double.NaN : bytes[kind];
    }

    static boolean isFace(int target) {
        return target >= FIRST_FACE && target < FIRST_FACE + 6;
    }

    private void fill(Item item, int target, int levels) {
        int width = item.width;
        int height = item.height;
        int depth = item.depth;
        // The layers of an array do not halve.
        int halving = target == TEXTURE_3D ? 1 : 0;
        for (int level = 0; level < levels && width > 0; level++) {
            for (int face = 0; face < (target == CUBE_MAP ? 6 : 1); face++) {
                image(item, FIRST_FACE + face, level, item.format, item.type, width, height, depth);
            }
            if (width <= 1 && height <= 1 && depth * halving <= 1) {
                return;
            }
            width = Math.max(width >> 1, 1);
            height = Math.max(height >> 1, 1);
            depth = Math.max(depth >> halving, 1);
        }
    }

    private void book(int kind, double size, int sign) {
        if (Double.isNaN(size)) {
            unknownParts[kind] += sign;
        } else {
            bytes[kind] += sign * size;
        }
    }
}
