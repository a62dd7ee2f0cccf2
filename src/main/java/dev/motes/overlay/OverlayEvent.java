package dev.motes.overlay;

/**
 * Something that happened to an overlay.
 *
 * @param type {@code panel}, {@code monitor}, {@code visibility} or {@code export}
 * @param name the panel's, the monitor's or the file's; empty for the visibility of the whole overlay
 * @param value whether the panel now exists, the monitor is enabled or the thing is shown; an export's text
 */
public record OverlayEvent(String type, String name, Object value) {}
