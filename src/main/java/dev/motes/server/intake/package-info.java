/** The routes that games call: submitting reports, and deleting a player's. */
@NullMarked
package dev.motes.server.intake;

import org.jspecify.annotations.NullMarked;
