package dev.motes.effect;

/** Which of an emitter's particles cover which. */
public enum DrawOrder {
    /** By place in the emission cycle. */
    INDEX,
    /** The youngest on top. */
    LIFETIME,
    /** The oldest on top. */
    REVERSE_LIFETIME
}
