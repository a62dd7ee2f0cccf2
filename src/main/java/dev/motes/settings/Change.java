package dev.motes.settings;

import org.jspecify.annotations.Nullable;

/**
 * A setting that has a new value.
 *
 * @param value as {@code get} now gives it; null when it has neither a saved value nor a default
 * @param remote whether another tab changed it
 */
public record Change(String section, String key, @Nullable Object value, boolean remote) {}
