package dev.motes.effect;

/** What a node of an effect is. */
public enum NodeType {
    /** Only moves, tints and orders its children. */
    GROUP,
    /** Emits particles. */
    EMITTER,
    /** A shape that particles hit. */
    COLLIDER,
    /** Pulls particles in, or pushes them away. */
    ATTRACTOR
}
