/** The geometry and lifetimes of debug lines, and the canvas that shows them. */
@NullMarked
package dev.motes.overlay.internal.lines;

import org.jspecify.annotations.NullMarked;
