/** Internal: canvases, contexts, the frame loop and the loading of files. */
@NullMarked
package dev.motes.stage.internal;

import org.jspecify.annotations.NullMarked;
