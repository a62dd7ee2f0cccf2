package dev.motes.effect;

/** When a particle bears particles of another emitter. */
public enum SubEmitterMode {
    DISABLED,
    CONSTANT,
    AT_END,
    AT_COLLISION,
    AT_START
}
