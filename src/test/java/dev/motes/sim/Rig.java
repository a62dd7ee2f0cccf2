package dev.motes.sim;

import dev.motes.effect.Effect;
import dev.motes.effect.internal.Keys;
import java.util.List;
import java.util.stream.IntStream;

/** One effect, given as JSON, playing in a world of its own. */
final class Rig {
    final World world = new World();
    final Scene scene;
    final SceneNode root;

    /** How often an emitter has finished. */
    int finishes;

    Rig(String json) {
        scene = world.add(Effect.fromJson(json), 1, true);
        root = scene.node(".");
    }

    /** A stream whose particles move right at 100 px/s, so that a particle's x tells its age. */
    static Rig stream(String more) {
        return new Rig("{gravity: [0, 0], spread: 0, initialVelocity: 100, " + more + "}");
    }

    Rig run(double seconds, int fps) {
        for (long i = Math.round(seconds * fps); i > 0; i--) {
            world.step(1.0 / fps);
            finishes += world.finished.size();
        }
        return this;
    }

    Rig run(double seconds) {
        return run(seconds, 60);
    }

    Rig set(String key, Object json) {
        root.change(
                Keys.set(root.settings(), Keys.require(key, root.settings().type(), json), json),
                key.equals("emitting"));
        return this;
    }

    List<double[]> particles() {
        return Readout.of(root);
    }

    /** One column of the particles, in rising order. */
    double[] sorted(int column) {
        return particles().stream().mapToDouble(row -> row[column]).sorted().toArray();
    }

    /** The differences between neighbours in a sorted column. */
    List<Double> gaps(int column) {
        double[] sorted = sorted(column);
        return IntStream.range(1, sorted.length)
                .mapToObj(i -> sorted[i] - sorted[i - 1])
                .toList();
    }
}
