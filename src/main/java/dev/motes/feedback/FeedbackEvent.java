package dev.motes.feedback;

/**
 * Something that happened to the form or to a report.
 *
 * @param type {@code open}, {@code close}, {@code pause} or {@code resume}; for a report {@code sent}, {@code saved} (it
 *     will be tried again), {@code unsaved} (the same, but only while the page is open), {@code refused} or {@code dropped}
 * @param id the report's; else empty
 * @param reason why a report is not sent; empty where there is no collector
 */
public record FeedbackEvent(String type, String id, String reason) {}
