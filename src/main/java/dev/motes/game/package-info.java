/** Firefly, a small game on the public API alone. Start reading at {@link dev.motes.game.Game}. */
@NullMarked
package dev.motes.game;

import org.jspecify.annotations.NullMarked;
