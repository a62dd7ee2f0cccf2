/** The game's effects, and the code that keeps them in step with the rules. */
@NullMarked
package dev.motes.game.art;

import org.jspecify.annotations.NullMarked;
