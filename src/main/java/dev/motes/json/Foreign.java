package dev.motes.json;

/** Stands for a JavaScript value that JSON has no form of, such as a function. No reader takes it, and an error names it. */
public final class Foreign {
    final String kind;

    public Foreign(String kind) {
        this.kind = kind;
    }
}
