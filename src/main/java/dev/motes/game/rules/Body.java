package dev.motes.game.rules;

/** Anything round in the garden. */
public abstract class Body {
    double x;
    double y;
    private final double radius;

    Body(double x, double y, double radius) {
        this.x = x;
        this.y = y;
        this.radius = radius;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double radius() {
        return radius;
    }

    double distanceTo(Body other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    double angleTo(Body other) {
        return Math.atan2(other.y - y, other.x - x);
    }

    boolean touches(Body other) {
        return distanceTo(other) < radius + other.radius;
    }

    void advance(double angle, double distance) {
        x += Math.cos(angle) * distance;
        y += Math.sin(angle) * distance;
    }
}
