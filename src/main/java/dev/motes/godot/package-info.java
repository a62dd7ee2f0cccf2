/** Turns Godot's text scenes into effects. Start at {@link dev.motes.godot.SceneImport}. */
@NullMarked
package dev.motes.godot;

import org.jspecify.annotations.NullMarked;
