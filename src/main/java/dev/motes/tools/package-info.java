/** Logs and settings, joined to the browser's console, clock and storage. Start from {@link dev.motes.tools.Tools}. */
@NullMarked
package dev.motes.tools;

import org.jspecify.annotations.NullMarked;
