package dev.motes.log;

/** How much a message matters. */
public enum Level {
    TRACE,
    DEBUG,
    INFO,
    WARN,
    ERROR,
    CRITICAL,
    /** As a threshold, lets nothing through. */
    OFF;

    /** Whether a message of this level passes a threshold. */
    public boolean reaches(Level threshold) {
        return this != OFF && ordinal() >= threshold.ordinal();
    }
}
