/** The built-in monitors, and what measures their values. */
@NullMarked
package dev.motes.overlay.internal.monitors;

import org.jspecify.annotations.NullMarked;
