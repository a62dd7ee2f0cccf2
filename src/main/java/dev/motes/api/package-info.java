/** Internal to Java users: what JavaScript sees of the modules. {@code motes.d.ts} describes it. */
@NullMarked
package dev.motes.api;

import org.jspecify.annotations.NullMarked;
