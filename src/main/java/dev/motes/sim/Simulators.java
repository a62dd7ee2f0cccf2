package dev.motes.sim;

import org.jspecify.annotations.Nullable;

/** Decides where emitters are simulated. */
public interface Simulators {
    /** Keeps every emitter in Java. */
    Simulators JAVA = (recipe, store) -> null;

    /** Takes over an emitter with these particles, or returns null to leave it in Java. */
    @Nullable
    Particles adopt(Recipe recipe, Store store);
}
