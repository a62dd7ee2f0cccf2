package dev.motes.sim;

import dev.motes.effect.Limits;
import dev.motes.effect.Props;
import dev.motes.effect.SubEmitterMode;

/** Estimates what it costs to play a scene for some time in one go. */
final class Workload {
    /** Children are counted this many generations down, as sub-emitters may form a ring. */
    private static final int GENERATIONS = 8;

    private Workload() {}

    /** Refuses a time that would freeze the page. */
    static void check(Scene scene, double seconds) {
        double stepsPerSecond = 60.0 * scene.nodes.size();
        for (Emitter first : scene.emitters) {
            double particles = Limits.particlesOf(first.node.settings());
            stepsPerSecond += ticksPerSecond(first.recipe) * (Limits.TICK_COST + particles);
            Emitter parent = first;
            Emitter child = first.isChild ? null : first.offspring.child;
            for (int i = 0; child != null && i < GENERATIONS; i++) {
                double children = childrenOfEach(parent.recipe) * parent.offspring.childLifetime();
                particles = Math.min(Limits.AMOUNT, particles * children / parent.recipe.lifetime);
                stepsPerSecond += ticksPerSecond(child.recipe) * particles;
                parent = child;
                child = child.offspring.child;
            }
        }
        Limits.checkReplay(seconds * stepsPerSecond);
    }

    private static double ticksPerSecond(Recipe recipe) {
        return Math.max(60, Math.max(10, recipe.get(Props.FIXED_FPS)) * recipe.get(Props.SPEED_SCALE));
    }

    private static double childrenOfEach(Recipe recipe) {
        SubEmitterMode mode = recipe.get(Props.SUB_EMITTER_MODE);
        if (mode == SubEmitterMode.CONSTANT) {
            return recipe.get(Props.SUB_EMITTER_FREQUENCY) * recipe.lifetime;
        }
        return recipe.get(
                mode == SubEmitterMode.AT_START
                        ? Props.SUB_EMITTER_AMOUNT_AT_START
                        : mode == SubEmitterMode.AT_END
                                ? Props.SUB_EMITTER_AMOUNT_AT_END
                                : Props.SUB_EMITTER_AMOUNT_AT_COLLISION);
    }
}
