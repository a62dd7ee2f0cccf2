/** The playing effect, with its view, handles and timeline. */
@NullMarked
package dev.motes.studio.canvas;

import org.jspecify.annotations.NullMarked;
