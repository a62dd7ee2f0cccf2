package dev.motes.tools.internal;

import dev.motes.browser.Scripts;
import dev.motes.log.Appender;
import dev.motes.log.LogEvent;

/** Writes to the browser's console, coloured by level, all that is not there already. */
final class ConsoleAppender extends Appender {
    private static final String[] METHODS = {"debug", "debug", "info", "warn", "error", "error"};

    /** Each can be read on a light console and on a dark one. */
    private static final String[] STYLES = {
        "color:#888",
        "color:#2a9d8f",
        "color:#3b82f6",
        "color:#c77700",
        "color:#e5484d",
        "color:#fff;background:#c62828"
    };

    @Override
    protected void write(String line, LogEvent event) {
        if (!event.isInConsole()) {
            Scripts.print(METHODS[event.level().ordinal()], STYLES[event.level().ordinal()], line);
        }
    }
}
