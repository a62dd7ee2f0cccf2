/** The studio's buttons, fields, dialogs and messages. */
@NullMarked
package dev.motes.studio.widgets;

import org.jspecify.annotations.NullMarked;
