package dev.motes.settings;

/** A vector as a setting. */
public record Vector2(double x, double y) {}
