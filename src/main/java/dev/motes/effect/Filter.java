package dev.motes.effect;

/** How a sprite is read between its pixels. */
public enum Filter {
    /** As the parent does; linear at the root. */
    INHERIT,
    NEAREST,
    LINEAR
}
