package dev.motes.overlay;

import org.jspecify.annotations.Nullable;

/**
 * What is fixed when an overlay is made.
 *
 * @param app whose settings store keeps the saved settings
 * @param name what they are saved under
 * @param debugOnly whether the overlay does nothing at all unless {@code debug}
 * @param debug whether this is a debug build; null for yes on localhost, from a file, or with {@code ?debug} in the address
 */
public record OverlayOptions(
        String app,
        String name,
        boolean debugOnly,
        @Nullable Boolean debug) {
    /** Always on, and saved with the app {@code motes}. */
    public static final OverlayOptions DEFAULT = new OverlayOptions("motes", "default", false, null);
}
