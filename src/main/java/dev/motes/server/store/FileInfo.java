package dev.motes.server.store;

/** A stored {@link Upload}, less its bytes. */
public record FileInfo(int position, String name, String type, int size) {
    public boolean isImage() {
        return type.startsWith("image/");
    }
}
