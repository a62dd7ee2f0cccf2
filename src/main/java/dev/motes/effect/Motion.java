package dev.motes.effect;

/** Your own rule of motion. It runs for each live particle in each tick, after the forces and before the move. */
public interface Motion {
    /** Changes the particle as it likes. It must not call the stage, and must not keep the particle, which is reused. */
    void move(Particle particle);

    /** A particle in the space that it lives in: the world, or its node's with {@link Props#LOCAL_COORDS}. */
    final class Particle {
        /** The place, in pixels. */
        public double x;

        public double y;

        /** The velocity, in pixels a second. */
        public double vx;

        public double vy;

        /** Set it to false to end the particle. */
        public boolean alive;

        /** How long it moves in this tick. Changing this and the rest does nothing. */
        public double seconds;

        /** The seconds since its birth. */
        public double age;

        /** How far through its life it is, from 0 to 1. */
        public double t;

        /** A number from 0 to 1 that stays with the particle. */
        public double random;
    }
}
