/** Internal: widgets and generated forms, of the browser's own controls. */
@NullMarked
package dev.motes.ui;

import org.jspecify.annotations.NullMarked;
