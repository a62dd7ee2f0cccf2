package dev.motes.effect;

/** Where particles are born. */
public enum Shape {
    POINT,
    SPHERE,
    SPHERE_SURFACE,
    BOX,
    POINTS,
    DIRECTED_POINTS,
    RING
}
