package dev.motes.log;

import org.jspecify.annotations.Nullable;

/** One call of a logger. Its arguments are text already; the message is put together when it is first asked for. */
public final class LogEvent {
    private final Host host;
    private final Level level;
    private final String logger;
    private final String template;
    private final String[] arguments;
    private final String stack;
    private double elapsed;
    private double epoch;
    private @Nullable String message;
    private boolean inConsole;

    LogEvent(Host host, Level level, String logger, String template, String[] arguments, String stack) {
        this.host = host;
        this.level = level;
        this.logger = logger;
        this.template = template;
        this.arguments = arguments;
        this.stack = stack;
        elapsed = host.elapsed();
        epoch = host.now();
    }

    /** Milliseconds from the program's start to the call. */
    public double elapsed() {
        return elapsed;
    }

    /** Milliseconds from 1970 to the call. */
    public double epoch() {
        return epoch;
    }

    /** How much it matters. */
    public Level level() {
        return level;
    }

    /** The logger's name; empty for the root. */
    public String logger() {
        return logger;
    }

    /** For an error, the calls that led to it, one to a line; else empty. */
    public String stack() {
        return stack;
    }

    /** Whether the browser's console shows it already, as it does what was captured from there. */
    public boolean isInConsole() {
        return inConsole;
    }

    /** The template with an argument in place of each {@code {}}, and any others after it. */
    public String message() {
        if (message == null) {
            StringBuilder text = new StringBuilder();
            int at = 0;
            int used = 0;
            for (int gap = template.indexOf("{}");
                    gap >= 0 && used < arguments.length;
                    gap = template.indexOf("{}", at)) {
                text.append(template, at, gap).append(arguments[used++]);
                at = gap + 2;
            }
            text.append(template, at, template.length());
            while (used < arguments.length) {
                text.append(' ').append(arguments[used++]);
            }
            message = text.toString();
        }
        return message;
    }

    double localEpoch() {
        return epoch + 60_000.0 * host.utcOffset(epoch);
    }

    /** A warning of the tools' own with this event's time, so that times in a log never go back. */
    LogEvent warningBefore(String text) {
        LogEvent warning = new LogEvent(host, Level.WARN, Logs.OWN_LOGGER, text, new String[0], "");
        warning.elapsed = elapsed;
        warning.epoch = epoch;
        return warning;
    }

    LogEvent markInConsole(boolean shown) {
        inConsole = shown;
        return this;
    }
}
