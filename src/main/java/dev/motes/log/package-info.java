/**
 * Loggers, appenders and encoders, free of browser types. In a browser, start from {@code dev.motes.tools.Tools}.
 */
@NullMarked
package dev.motes.log;

import org.jspecify.annotations.NullMarked;
