package dev.motes.gl;

/** Textures that hold quads, ready to draw. */
interface QuadSource {
    /** To the first three texture units. */
    void bind();

    /** A row holds two to this power of quads. */
    int rowShift();
}
