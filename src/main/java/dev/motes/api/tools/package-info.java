/** Internal to Java users: what JavaScript sees of {@code motes-tools.js}. {@code motes-tools.d.ts} describes it. */
@NullMarked
package dev.motes.api.tools;

import org.jspecify.annotations.NullMarked;
