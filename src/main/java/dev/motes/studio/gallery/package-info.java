/** The presets that the studio offers. */
@NullMarked
package dev.motes.studio.gallery;

import org.jspecify.annotations.NullMarked;
