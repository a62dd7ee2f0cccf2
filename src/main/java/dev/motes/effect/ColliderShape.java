package dev.motes.effect;

/** The outline of a collider. */
public enum ColliderShape {
    CIRCLE,
    BOX,
    POLYGON
}
