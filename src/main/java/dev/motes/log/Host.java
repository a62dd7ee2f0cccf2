package dev.motes.log;

/** What logging needs of the place that it runs in. */
public interface Host {
    /** Milliseconds since the program started, on a clock that never goes back. */
    double elapsed();

    /** Milliseconds since 1970, UTC. */
    double now();

    /** How many minutes the local time of day is ahead of UTC at a moment. */
    int utcOffset(double epochMilliseconds);

    /** Runs a task later, outside the current frame's work. */
    void later(int milliseconds, Runnable task);

    /** The calls that led to the logger, one to a line; empty where that is unknown. */
    String stack();

    /** Where a throwable was made; empty where that is unknown. */
    String stackOf(Throwable thrown);
}
