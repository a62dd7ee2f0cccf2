/** Internal: the JSON form of effects, and the tables and pixels baked from their values. */
@NullMarked
package dev.motes.effect.internal;

import org.jspecify.annotations.NullMarked;
