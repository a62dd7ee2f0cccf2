package dev.motes.log;

/**
 * What a stored log holds of one page load.
 *
 * @param id sorts by time
 * @param text the environment, and then the lines
 * @param incomplete whether lines are missing because they could not be stored
 */
public record Visit(String id, String text, boolean incomplete) {}
