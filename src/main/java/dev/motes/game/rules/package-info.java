/** The game's rules: plain Java with a seed and a fixed step, which knows nothing of browsers or particles. */
@NullMarked
package dev.motes.game.rules;

import org.jspecify.annotations.NullMarked;
