package dev.motes.stage;

import dev.motes.effect.Vector;
import java.util.List;

/**
 * One stroke of a shape that acts on particles and is not drawn itself. A shape may take several, as a ring does.
 *
 * @param path of the node, from the effect's root
 * @param joined whether a line runs through the points; if not, each is a place where particles are born
 * @param points in world units; a closed line ends where it began
 */
public record Outline(String path, Kind kind, boolean joined, List<Vector> points) {
    /** What an outline shows. */
    public enum Kind {
        /** Where particles are born. */
        EMISSION,
        /** An emitter's visibility rect. */
        VISIBILITY,
        /** A collider's edge. */
        COLLIDER,
        /** An attractor's reach, or the radius within which it absorbs. */
        ATTRACTOR
    }
}
