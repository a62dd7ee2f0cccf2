/** Files, links and pictures, out of the studio. */
@NullMarked
package dev.motes.studio.export;

import org.jspecify.annotations.NullMarked;
