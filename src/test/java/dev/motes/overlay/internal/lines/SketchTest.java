package dev.motes.overlay.internal.lines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SketchTest {
    private final Sketch sketch = new Sketch();

    @Test
    void eachLineStaysAsLongAsItWasToldTo() {
        sketch.add(line("frame"), null, 0, 0);
        sketch.add(line("timed"), null, 1, 0);
        sketch.add(line("kept"), "a", 0, 0);
        sketch.add(line("both"), "b", 2, 0);
        assertThat(frame(0)).containsExactly("kept", "both", "frame", "timed");
        assertThat(frame(999)).containsExactly("kept", "both", "timed");
        assertThat(frame(1000)).containsExactly("kept", "both");
        assertThat(frame(1e9)).containsExactly("kept");
        assertThat(sketch.remove("a")).isTrue();
        assertThat(sketch.remove("a")).isFalse();
        assertThat(sketch.isEmpty()).isTrue();
    }

    @Test
    void aLineShorterThanAFrameIsStillSeen() {
        sketch.add(line("brief"), null, 0.001, 0);
        assertThat(frame(16)).containsExactly("brief");
        assertThat(frame(32)).isEmpty();
    }

    @Test
    void anIdReplacesItsLine() {
        sketch.add(line("old"), "a", 1, 0);
        sketch.add(line("new"), "a", 0, 0);
        frame(0);
        assertThat(frame(5000)).containsExactly("new");
    }

    @Test
    void onlyAChangeAsksForPainting() {
        sketch.add(line("timed"), null, 1, 0);
        frame(0);
        sketch.expire(500);
        assertThat(sketch.changed).isFalse();
        sketch.expire(1000);
        assertThat(sketch.changed).isTrue();
    }

    @Test
    void linesDoNotPileUpWithoutFrames() {
        sketch.add(line("kept"), "a", 0, 0);
        for (int i = 0; i < 3 * Sketch.MOST_UNNAMED; i++) {
            sketch.add(line("" + i), null, 0, 0);
        }
        List<String> shown = frame(0);
        assertThat(shown.size()).isEqualTo(Sketch.MOST_UNNAMED + 1);
        assertThat(List.of(shown.get(0), shown.get(Sketch.MOST_UNNAMED))).containsExactly("kept", "299999");
    }

    private static Figure line(String color) {
        return new Figure(Figure.LINE, new double[4], color, 1);
    }

    private List<String> frame(double now) {
        Paper paper = new Paper();
        sketch.expire(now);
        sketch.draw(new Camera(), paper);
        return paper.colors;
    }
}
