/** The developer's pages at {@code /inbox}. They run no script. Their templates are in {@code src/main/jte}. */
@NullMarked
package dev.motes.server.inbox;

import org.jspecify.annotations.NullMarked;
