/** Internal: thin bindings to what TeaVM lacks of the browser. They decide nothing. */
@NullMarked
package dev.motes.browser;

import org.jspecify.annotations.NullMarked;
