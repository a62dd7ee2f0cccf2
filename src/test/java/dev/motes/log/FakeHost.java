package dev.motes.log;

import java.time.Instant;
import java.util.ArrayDeque;

/** A clock that moves, and tasks that run, only when a test says so. */
final class FakeHost implements Host {
    static final double START = Instant.parse("2026-03-01T23:30:00Z").toEpochMilli();

    final ArrayDeque<Runnable> tasks = new ArrayDeque<>();
    double time;

    /** Runs those that wait now, and not those that they add. */
    void runTasks() {
        for (int left = tasks.size(); left > 0; left--) {
            tasks.removeFirst().run();
        }
    }

    @Override
    public double elapsed() {
        return time;
    }

    @Override
    public double now() {
        return START + time;
    }

    @Override
    public int utcOffset(double epochMilliseconds) {
        return 90;
    }

    @Override
    public void later(int milliseconds, Runnable task) {
        tasks.add(task);
    }

    @Override
    public String stack() {
        return "at caller\nat main";
    }

    @Override
    public String stackOf(Throwable thrown) {
        return "at thrower";
    }
}
