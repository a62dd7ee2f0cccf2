package dev.motes.settings;

/** A vector in 3D as a setting. */
public record Vector3(double x, double y, double z) {}
