/** What JavaScript sees: the modules' exports, and the custom element. */
@NullMarked
package dev.motes.api;

import org.jspecify.annotations.NullMarked;
