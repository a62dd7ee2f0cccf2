package dev.motes.overlay;

/** The overlay, as its parts see it. */
interface Owner {
    /** Something must be laid out anew. */
    void changed();

    void tell(String type, String name, Object value);

    /** False where the overlay is switched off for production, and nothing may be hooked up. */
    boolean isLive();
}
