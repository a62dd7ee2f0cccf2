package dev.motes.effect;

/** Whose small habits of timing and motion an emitter follows. The importer sets this; other effects leave it. */
public enum Rules {
    /** Like Godot 4's GPU node, without its accidents. */
    MOTES,
    /** GPUParticles2D of Godot 4. */
    GODOT4_GPU,
    /** CPUParticles2D of Godot 4. */
    GODOT4_CPU,
    /** Particles2D of Godot 3. Its CPUParticles2D behaves as Godot 4's does. */
    GODOT3_GPU
}
