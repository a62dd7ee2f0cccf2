package dev.motes.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EmissionMaskTest {
    /** A red square of 6 pixels in a clear picture of 10. */
    private static final Bitmap SQUARE = new Bitmap(
            10,
            10,
            IntStream.range(0, 100)
                    .map(i -> i % 10 >= 2 && i % 10 < 8 && i >= 20 && i < 80 ? 0xff0000ff : 0x40ffffff)
                    .toArray());

    @Test
    void solidTakesEveryOpaquePixelAroundTheCentre() {
        EmissionMask mask = EmissionMask.of(SQUARE, EmissionMask.Mode.SOLID, true);
        assertThat(mask.points()).hasSize(36).startsWith(Vector.of(-2.5, -2.5)).endsWith(Vector.of(2.5, 2.5));
        assertThat(mask.colors()).hasSize(36).containsOnly(Color.of("red"));
        assertThat(mask.shape()).isEqualTo(Shape.POINTS);
    }

    @Test
    void aDirectedBorderPointsOutwards() {
        EmissionMask mask = EmissionMask.of(SQUARE, EmissionMask.Mode.DIRECTED_BORDER, false);
        assertThat(mask.points())
                .hasSize(20)
                .isEqualTo(
                        EmissionMask.of(SQUARE, EmissionMask.Mode.BORDER, false).points());
        assertThat(mask.colors()).isEmpty();
        assertThat(mask.normals()
                        .get(mask.points().indexOf(Vector.of(2.5, 0.5)))
                        .x())
                .isCloseTo(1, within(1e-9));
        assertThat(mask.applyTo(EffectNode.emitter("A")).get(Props.EMISSION_SHAPE))
                .isEqualTo(Shape.DIRECTED_POINTS);
    }

    @Test
    void aLargePictureIsThinnedAndAnEmptyOneRefused() {
        int[] white = new int[1000 * 1000];
        Arrays.fill(white, -1);
        assertThat(EmissionMask.of(new Bitmap(1000, 1000, white), EmissionMask.Mode.SOLID, false)
                        .points()
                        .size())
                .isCloseTo(100_000, within(100));
        assertThatThrownBy(() -> EmissionMask.of(new Bitmap(1, 1, new int[1]), EmissionMask.Mode.SOLID, false))
                .hasMessageContaining("no pixel");
    }
}
