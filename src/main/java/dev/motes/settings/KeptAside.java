package dev.motes.settings;

/**
 * Stored text that could not be used, and is not overwritten.
 *
 * @param reason such as that it is damaged, or from a newer version
 */
public record KeptAside(String section, String key, String reason, String text) {}
