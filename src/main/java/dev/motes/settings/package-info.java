/**
 * Saved settings, free of browser types. In a browser, start from {@code dev.motes.tools.Tools}.
 *
 * <p>A value is a Boolean, an Integer, a Double, a String, a {@link dev.motes.settings.Vector2}, a {@link
 * dev.motes.settings.Vector3}, an {@link dev.motes.settings.Rgba}, or a List or a Map by String of values and nulls.
 */
@NullMarked
package dev.motes.settings;

import org.jspecify.annotations.NullMarked;
