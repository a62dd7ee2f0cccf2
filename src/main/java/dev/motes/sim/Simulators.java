package dev.motes.sim;

/** Simulates emitters somewhere other than in Java. */
public interface Simulators {
    /** Whether an emitter of this many cells is better off here. */
    boolean suits(Recipe recipe, int capacity);

    /** Particles with no cells yet. */
    Particles open(Recipe recipe);
}
