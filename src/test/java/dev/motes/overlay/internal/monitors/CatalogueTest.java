package dev.motes.overlay.internal.monitors;

import static org.assertj.core.api.Assertions.*;

import dev.motes.overlay.Monitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CatalogueTest {
    private final Instruments instruments = new Instruments();
    private final List<Monitor> all = instruments.catalogue();

    @Test
    void theManualListsEveryMonitorWithItsCategoryAndInterval() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("docs/monitors.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> String.join("|", List.of(line.split(" ?\\| ?")).subList(1, 4)))
                .toList();
        assertThat(rows)
                .containsExactlyElementsOf(all.stream()
                        .map(m -> "`" + m.id() + "`|" + m.category() + "|" + m.interval())
                        .toList());
    }

    @Test
    void idsAreDistinctAndRowsAreWellFormed() {
        assertThat(all).hasSizeGreaterThanOrEqualTo(50).extracting(Monitor::id).doesNotHaveDuplicates();
        assertThat(all).allSatisfy(monitor -> {
            assertThat(monitor.id()).matches("[a-z][A-Za-z]+");
            assertThat(monitor.label()).hasSizeBetween(1, 14);
            assertThat(monitor.format()).matches("\\{(|\\.[0-6]|bytes|count|time)}( \\w+)?");
        });
        assertThat(all).filteredOn(Monitor::graph).extracting(Monitor::id).containsExactly("fpsGraph");
    }

    @Test
    void presetsPickTheirMonitors() {
        assertThat(Instruments.PRESETS)
                .hasSize(8)
                .allSatisfy(name -> assertThat(Instruments.preset(name, all)).isNotEmpty());
        assertThat(Instruments.preset("minimal", all)).containsExactly("fps");
        assertThat(Instruments.preset("essential", all))
                .containsExactly("fps", "fpsGraph", "frameTime", "heap", "domNodes", "windowSize");
        assertThat(Instruments.preset("memory", all))
                .contains("heapPeak", "glObjects")
                .doesNotContain("fps");
        assertThat(Instruments.preset("system", all)).contains("cores", "gpuName");
        all.add(Monitor.of("score", "Score", () -> 1.0));
        assertThat(Instruments.preset("full", all)).hasSameSizeAs(all);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instruments.preset("fps", all))
                .withMessageContaining("minimal, essential");
    }

    @Test
    void whatOnlyTheGameKnowsIsAbsentUntilSupplied() {
        for (String id : List.of("bodies", "pairs", "islands", "timeScale", "tickRate", "peerId", "peers", "fps")) {
            assertThat(read(id)).as(id).isNull();
            instruments.supply(id, () -> 7.0);
            assertThat(read(id)).isEqualTo(7.0);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> instruments.supply("bodys", () -> 1.0))
                .withMessageContaining("bodys");
    }

    @Test
    void theDebugFlagIsAbsentUntilSet() {
        assertThat(read("debug")).isNull();
        instruments.setDebug(false);
        assertThat(read("debug")).isEqualTo(false);
    }

    @Test
    void theVersionIsThePoms() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .containsIgnoringWhitespaces(
                        "<artifactId>motes</artifactId><version>" + read("motesVersion") + "</version>");
    }

    private Object read(String id) {
        return all.stream()
                .filter(monitor -> monitor.id().equals(id))
                .findFirst()
                .orElseThrow()
                .value()
                .get();
    }
}
