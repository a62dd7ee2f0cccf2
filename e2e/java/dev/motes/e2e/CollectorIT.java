package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.motes.e2e.harness.Collector;
import dev.motes.server.SampleReports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CollectorIT {
    @Test
    void everyAcknowledgedReportOutlivesAKill(@TempDir Path data) throws Exception {
        Set<String> acknowledged = ConcurrentHashMap.newKeySet();
        AtomicInteger failed = new AtomicInteger();
        String screenshot = SampleReports.image("jpeg", 64);
        String token;
        try (Collector collector = Collector.start(data, "--rate-limit=0")) {
            token = collector.token();
            SampleReports.inParallel(16, 1000, index -> {
                try {
                    ObjectNode report =
                            SampleReports.report("r" + index, "text").put("screenshot", screenshot);
                    if (failed.get() == 0 && SampleReports.post(collector.endpoint(), report) == 201) {
                        acknowledged.add("r" + index);
                    }
                } catch (IOException e) {
                    failed.incrementAndGet();
                }
                if (index == 500) {
                    collector.kill();
                }
            });
        }
        assertThat(acknowledged).hasSizeBetween(400, 999);
        try (Collector collector = Collector.start(data)) {
            assertThat(collector.token()).isEqualTo(token);
            JsonNode stored = collector.reports();
            assertThat(stored.findValuesAsText("id")).containsAll(acknowledged).doesNotHaveDuplicates();
            assertThat(stored.findValuesAsText("screenshot")).containsOnly(screenshot);
        }
    }

    /** The harness's heap is 256 MB, and running out ends the process. */
    @Test
    void takesManyOfTheLargestReportsAtOnce(@TempDir Path data) throws Exception {
        String wide = "€" + "x".repeat((16 << 20) - 1000);
        List<String> members = List.of(
                "\"attachments\":[{\"name\":\"state.txt\",\"text\":\"" + wide + "\"}]",
                "\"context\":{\"extra\":\"\\ud800" + wide + "\"}",
                "\"logs\":\"" + wide + "\"");
        try (Collector collector = Collector.start(data)) {
            SampleReports.inParallel(6, 6, index -> {
                String report = "{\"id\":\"r" + index + "\",\"player\":\"p\",\"description\":\"big\","
                        + members.get(index % 3) + "}";
                int status = 503;
                // On a slow machine the last in the queue are told to come back.
                for (int attempt = 0; attempt < 10 && status == 503; attempt++) {
                    status = SampleReports.post(collector.endpoint(), report);
                }
                assertThat(status).isEqualTo(201);
            });
        }
    }
}
