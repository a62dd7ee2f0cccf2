package dev.motes.effect;

/** The kinds of value that properties hold. */
public enum ValueType {
    FLAG,
    WHOLE,
    NUMBER,
    TEXT,
    CHOICE,
    VECTOR,
    RECT,
    COLOR,
    /** A {@link Range} without a curve. */
    SPAN,
    /** A {@link Range} with one curve. */
    RANGE,
    /** A {@link Range} that may have a curve for each axis. */
    RANGE_XY,
    CURVE,
    GRADIENT,
    SPRITE,
    /** A list of {@link Vector}s. */
    POINTS,
    /** A list of {@link Color}s. */
    COLORS
}
