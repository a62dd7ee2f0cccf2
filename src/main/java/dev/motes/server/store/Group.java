package dev.motes.server.store;

/** Similar reports: how many, how many of them are new, and the last. */
public record Group(int size, int waiting, Row latest) {}
