package dev.motes.sim;

/** Simulates emitters somewhere other than in Java. */
public interface Simulators {
    /** Whether an emitter of this many cells is better off here. */
    boolean suits(Recipe recipe, int capacity);

    /** Particles with no cells yet. */
    Particles open(Recipe recipe);

    /** What the compiler objects to in a user's GLSL motion; empty when it works. */
    String compile(String glsl);
}
