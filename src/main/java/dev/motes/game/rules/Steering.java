package dev.motes.game.rules;

/** Where the player wants to fly. A length of 1 or more is full speed. */
public record Steering(double x, double y) {
    public static final Steering NONE = new Steering(0, 0);

    /** Within this distance of its goal the firefly slows, so that it does not overshoot. */
    private static final double BRAKING_DISTANCE = 70;

    public static Steering towards(Body from, double x, double y) {
        return new Steering((x - from.x) / BRAKING_DISTANCE, (y - from.y) / BRAKING_DISTANCE);
    }
}
