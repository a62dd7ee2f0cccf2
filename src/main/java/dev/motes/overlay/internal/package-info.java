/** Internal: it may change in any release. */
@NullMarked
package dev.motes.overlay.internal;

import org.jspecify.annotations.NullMarked;
