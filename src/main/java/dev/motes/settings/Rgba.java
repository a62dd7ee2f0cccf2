package dev.motes.settings;

/** A colour as a setting, with channels from 0 to 1. */
public record Rgba(double r, double g, double b, double a) {}
