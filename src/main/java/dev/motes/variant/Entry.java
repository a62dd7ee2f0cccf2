package dev.motes.variant;

import org.jspecify.annotations.Nullable;

/**
 * The value of a property or attribute.
 *
 * @param value null, or a Boolean, Double, String, List, Map, byte[] or {@link Call}
 * @param offset where the value starts in the text
 */
public record Entry(@Nullable Object value, int offset) {}
