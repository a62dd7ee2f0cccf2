package dev.motes.log;

/**
 * How much a stored log keeps.
 *
 * @param visits how many page loads, this one included
 * @param size the most characters of one visit; past it, its oldest lines go
 * @param buffer the characters that are held back before they are written
 */
public record StoredLogOptions(int visits, int size, int buffer) {
    /** Five visits of a million characters each. */
    public static final StoredLogOptions DEFAULT = new StoredLogOptions(5, 1_000_000, 16_000);

    /** Refuses sizes that would keep nothing. */
    public StoredLogOptions {
        if (visits < 1 || size < 1000 || buffer < 1) {
            throw new IllegalArgumentException(
                    "a stored log needs at least 1 visit, a size of 1000 and a buffer of 1.");
        }
    }
}
