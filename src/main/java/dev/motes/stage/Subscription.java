package dev.motes.stage;

/** A listener's registration. */
public interface Subscription {
    /** Stops calling the listener. */
    void cancel();
}
