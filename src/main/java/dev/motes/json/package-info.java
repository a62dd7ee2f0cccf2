/** Internal: JSON, and the reading of text and numbers that every file format shares. */
@NullMarked
package dev.motes.json;

import org.jspecify.annotations.NullMarked;
