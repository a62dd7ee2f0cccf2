/** Reports in SQLite or PostgreSQL. */
@NullMarked
package dev.motes.server.store;

import org.jspecify.annotations.NullMarked;
