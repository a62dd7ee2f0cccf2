/**
 * Plays effects on a canvas. Load one with {@link dev.motes.stage.Effects}, make a {@link dev.motes.stage.Stage}, and
 * add the one to the other. It runs in a browser, in a program compiled by TeaVM.
 */
@NullMarked
package dev.motes.stage;

import org.jspecify.annotations.NullMarked;
