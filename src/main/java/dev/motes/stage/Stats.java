package dev.motes.stage;

/**
 * What a stage holds. Asking never waits for the GPU.
 *
 * @param particles alive; for emitters on the GPU, those born within the last lifetime
 * @param gpuEmitters the emitters that are simulated in shaders
 * @param drawCalls in the last frame; 0 on the software backend
 */
public record Stats(int particles, int effects, int emitters, int gpuEmitters, int drawCalls) {}
