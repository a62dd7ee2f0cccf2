/**
 * What an effect is: a tree of immutable {@link dev.motes.effect.EffectNode}s, whose properties are listed in {@link
 * dev.motes.effect.Props}. Nothing here needs a browser.
 */
@NullMarked
package dev.motes.effect;

import org.jspecify.annotations.NullMarked;
