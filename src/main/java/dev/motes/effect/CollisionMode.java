package dev.motes.effect;

/** What a particle does when it meets a collider. */
public enum CollisionMode {
    DISABLED,
    RIGID,
    HIDE_ON_CONTACT
}
