package dev.motes.stage;

/** How an effect begins when it is added to a stage. */
public enum Start {
    /** As its author meant it to be seen. */
    PREVIEW,
    /** With {@code emitting} and {@code visible} as they were saved. */
    SAVED,
    /** With every emitter on and every node visible. */
    ALL
}
