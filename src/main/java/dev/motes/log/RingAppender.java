package dev.motes.log;

import java.util.ArrayList;
import java.util.List;

/** Keeps the most recent lines in memory. */
public final class RingAppender extends Appender {
    private final String[] lines;
    private int next;
    private int count;

    /** Keeps this many. */
    public RingAppender(int capacity) {
        if (capacity < 1) {
            throw new IllegalArgumentException("capacity: a ring holds at least one line.");
        }
        lines = new String[capacity];
    }

    /** The oldest first. */
    public List<String> lines() {
        List<String> kept = new ArrayList<>();
        for (int back = count; back > 0; back--) {
            kept.add(lines[(next + lines.length - back) % lines.length]);
        }
        return kept;
    }

    @Override
    protected void write(String line, LogEvent event) {
        lines[next] = line;
        next = (next + 1) % lines.length;
        count = Math.min(lines.length, count + 1);
    }
}
