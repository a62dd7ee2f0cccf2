package dev.motes.effect;

/** Whose particles a collider or an attractor acts on. */
public enum Scope {
    /** Those of its own copy of the effect. */
    EFFECT,
    /** Those of every effect on the stage. */
    STAGE
}
