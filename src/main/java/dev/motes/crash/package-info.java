/** Tells a visit that the last one did not end cleanly. Start from {@link dev.motes.crash.Crashes#watch}. */
@NullMarked
package dev.motes.crash;

import org.jspecify.annotations.NullMarked;
