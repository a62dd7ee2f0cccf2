/** Internal: a player's report, and its way to a collector. Clock, storage and network are handed in. */
@NullMarked
package dev.motes.report;

import org.jspecify.annotations.NullMarked;
