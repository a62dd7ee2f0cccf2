/** Internal: the steps from an effect to a scene's text. */
@NullMarked
package dev.motes.godot.internal.export;

import org.jspecify.annotations.NullMarked;
