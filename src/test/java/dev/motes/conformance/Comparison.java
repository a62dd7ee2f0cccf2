package dev.motes.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Holds particles and pictures against Godot's, within what its own rounding and randomness allow. */
public final class Comparison {
    private static final double[] QUANTILES = {0.05, 0.25, 0.5, 0.75, 0.95};
    private static final Map<String, ToDoubleFunction<double[]>> FIGURES = Map.of(
            "x", p -> p[0],
            "y", p -> p[1],
            "rotation", p -> Math.toDegrees(Math.atan2(p[3], p[2])),
            "scale_x", p -> Math.hypot(p[2], p[3]),
            "scale_y", p -> Math.hypot(p[4], p[5]),
            "r", p -> p[6],
            "g", p -> p[7],
            "b", p -> p[8],
            "a", p -> p[9],
            "anim", p -> p[10]);

    private Comparison() {}

    /** {@code pooled} holds the particles of all the recording's runs. */
    public static void checkParticles(Recording recording, Recording.Sample sample, List<double[]> pooled) {
        String what = recording + ", " + sample.path() + " at frame " + sample.frame();
        if (recording.isExact()) {
            checkEach(recording, what, Recording.cast(sample.expected().getOrDefault("particles", List.of())), pooled);
        } else {
            checkDistribution(what, sample.expected(), pooled, recording.runs());
        }
    }

    /** Pixels are ARGB. Quads' edges may fall either side of a pixel's centre, so a few may differ. */
    public static void checkPicture(Recording recording, BufferedImage drawn) throws IOException {
        BufferedImage godot = ImageIO.read(recording.picture().toFile());
        int covered = 0;
        int wrong = 0;
        for (int i = 0; i < godot.getWidth() * godot.getHeight(); i++) {
            int want = godot.getRGB(i % godot.getWidth(), i / godot.getWidth());
            int got = drawn.getRGB(i % godot.getWidth(), i / godot.getWidth());
            covered += want == 0xff202020 && got == want ? 0 : 1;
            wrong +=
                    IntStream.of(0, 8, 16).anyMatch(shift -> Math.abs((want >> shift & 255) - (got >> shift & 255)) > 4)
                            ? 1
                            : 0;
        }
        assertThat((double) wrong)
                .as("%s: pixels unlike Godot's, of %d", recording, covered)
                .isLessThanOrEqualTo(0.03 * covered);
    }

    private static void checkEach(
            Recording recording, String what, List<List<Double>> expected, List<double[]> particles) {
        assertThat(particles.size()).as("%s: alive", what).isEqualTo(expected.size());
        // The recordings were made on a driver whose sine is off by 0.0001, which adds up in an orbit.
        boolean orbits = recording.scene().contains("orbit_velocity")
                && recording.scene().contains("GPUParticles2D");
        double place = recording.scene().contains("collision_mode") ? 0.5 : 0.05;
        List<double[]> left = new ArrayList<>(particles);
        for (List<Double> row : expected) {
            double[] want = row.stream().mapToDouble(Double::doubleValue).toArray();
            double reach = place + (orbits ? 0.01 * Math.hypot(want[0], want[1]) : 0);
            double[] nearest =
                    Collections.min(left, Comparator.comparingDouble(got -> excess(got, want, reach, orbits)));
            assertThat(excess(nearest, want, reach, orbits))
                    .as("%s: Godot has %s, the nearest is %s; in tolerances", what, row, Arrays.toString(nearest))
                    .isLessThanOrEqualTo(1);
            left.remove(nearest);
        }
    }

    /** The worst difference, as a multiple of what is allowed. */
    private static double excess(double[] got, double[] want, double reach, boolean orbits) {
        double worst = 0;
        for (int i = 0; i < want.length; i++) {
            double allowed = i < 2
                    ? reach
                    : i < 6
                            ? (orbits ? 0.005 : 0.002) * Math.max(1, Math.hypot(want[i & ~1], want[i | 1]))
                            : 0.006 * Math.max(1, Math.abs(want[i]));
            worst = Math.max(worst, Math.abs(got[i] - want[i]) / allowed);
        }
        return worst;
    }

    private static void checkDistribution(String what, Map<String, Object> expected, List<double[]> pooled, int runs) {
        Map<String, Object> noise = Recording.cast(expected.getOrDefault("noise", Map.of("alive", 0.0)));
        double alive = (Double) expected.get("alive");
        assertThat((double) pooled.size() / runs)
                .as("%s: alive", what)
                .isCloseTo(alive, within(4 * (Double) noise.get("alive") + 1));
        if (alive < 3) {
            return;
        }
        Map<String, List<Double>> quantiles = Recording.cast(expected.get("quantiles"));
        FIGURES.forEach((name, figure) -> {
            double[] sorted = pooled.stream().mapToDouble(figure).sorted().toArray();
            List<Double> want = quantiles.get(name);
            List<Double> deviations = Recording.cast(noise.get(name));
            double floor =
                    List.of("x", "y", "rotation").contains(name) ? 0.1 : 0.006 * Math.max(1, Math.abs(want.get(2)));
            for (int i = 0; i < QUANTILES.length; i++) {
                double at = QUANTILES[i] * (sorted.length - 1);
                double got = sorted[(int) at] + (sorted[(int) Math.ceil(at)] - sorted[(int) at]) * (at % 1);
                double gap = name.equals("rotation") ? Math.IEEEremainder(got - want.get(i), 360) : got - want.get(i);
                assertThat(Math.abs(gap))
                        .as("%s: %s at %s is %s, Godot has %s", what, name, QUANTILES[i], got, want.get(i))
                        .isLessThanOrEqualTo(4 * deviations.get(i) + 0.01 * (want.get(4) - want.get(0)) + floor);
            }
        });
    }
}
