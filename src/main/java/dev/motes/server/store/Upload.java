package dev.motes.server.store;

/** A screenshot, or an attached text in UTF-8. */
@SuppressWarnings("ArrayRecordComponent") // Megabytes, which are neither copied nor compared.
public record Upload(String name, String type, byte[] bytes) {
    public static final String TEXT = "text/plain; charset=utf-8";
}
