/** Files and links, into the studio. */
@NullMarked
package dev.motes.studio.files;

import org.jspecify.annotations.NullMarked;
