package dev.motes.overlay;

import dev.motes.log.Logger;
import dev.motes.log.RingAppender;

/** The last lines of a logger, kept while a widget shows them. */
final class LogTail {
    private final Logger logger;
    private final RingAppender ring;

    LogTail(Logger logger, int lines) {
        this.logger = logger;
        ring = new RingAppender(lines);
        ring.setEncoder(event -> (event.level().name().charAt(0) + " "
                        + (event.logger().isEmpty() ? "" : event.logger() + ": ")
                        + event.message())
                .replace('\n', ' '));
    }

    void listen(boolean on) {
        logger.removeAppender(ring);
        if (on) {
            logger.addAppender(ring);
        }
    }

    /** Each starts with its level's first letter and a space. */
    String lines() {
        return String.join("\n", ring.lines());
    }
}
