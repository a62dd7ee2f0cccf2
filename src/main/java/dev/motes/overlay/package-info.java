/** The debug overlay: monitors, panels, quick labels and debug lines. */
@NullMarked
package dev.motes.overlay;

import org.jspecify.annotations.NullMarked;
