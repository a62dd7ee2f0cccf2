package dev.motes.overlay;

/**
 * What an overlay has cost since it was made. The times are its script's, in milliseconds.
 *
 * @param frames in which it ran
 * @param reads calls of getters
 * @param writes values that changed in the page
 */
public record OverlayStats(int frames, double averageTime, double longestTime, int reads, int writes) {}
