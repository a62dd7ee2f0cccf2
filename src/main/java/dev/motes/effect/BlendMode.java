package dev.motes.effect;

/** How a particle's colour meets what is drawn already. */
public enum BlendMode {
    MIX,
    ADD,
    SUBTRACT,
    MULTIPLY,
    PREMULTIPLIED
}
