/** Internal: the emission schedule and the simulation in Java, free of browser types. */
@NullMarked
package dev.motes.sim;

import org.jspecify.annotations.NullMarked;
