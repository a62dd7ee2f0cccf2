/** Tools that the build runs. They are no part of either jar. */
@NullMarked
package dev.motes.build;

import org.jspecify.annotations.NullMarked;
