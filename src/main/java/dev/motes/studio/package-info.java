/** The studio: an editor of effects, written on the public API. */
@NullMarked
package dev.motes.studio;

import org.jspecify.annotations.NullMarked;
