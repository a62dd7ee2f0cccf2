/** What the studio edits and stores, in plain Java. */
@NullMarked
package dev.motes.studio.model;

import org.jspecify.annotations.NullMarked;
