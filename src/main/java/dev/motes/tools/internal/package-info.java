/** Internal: the browser's side of logging and settings. */
@NullMarked
package dev.motes.tools.internal;

import org.jspecify.annotations.NullMarked;
