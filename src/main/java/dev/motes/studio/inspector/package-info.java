/** The tree of nodes, and the editors of their properties. */
@NullMarked
package dev.motes.studio.inspector;

import org.jspecify.annotations.NullMarked;
