package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.motes.e2e.harness.Collector;
import dev.motes.server.SampleReports;
import dev.motes.server.store.Category;
import dev.motes.server.store.TestDatabases;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the collector's figures. Runs only when named; on PostgreSQL when {@code MOTES_TEST_DATABASE} is set. */
class CollectorBenchmark {
    private static final int SENDERS = 32;
    private static final int WARM_UP = 3000;
    private static final int TIMED = 5000;
    private static final int STORED = 100_000;
    private static final String[] WORDS =
            ("the player falls through floor wall boss door music stops after jump dash level"
                            + " freezes when I open map inventory controller lag spike fire smoke torch cave bridge save lost checkpoint"
                            + " camera shakes too much please add option for bigger text enemy stuck inside rock cannot pick up key")
                    .split(" ");
    private static final List<String> PAGES = List.of(
            "",
            "?before=50000",
            "?category=other&status=new&version=1.7",
            "?status=resolved",
            "?q=the",
            "?q=checkpoint+camera+torch",
            "?q=ticket77777",
            "?q=absent",
            "?q=%25",
            "?q=the&version=1.7",
            "?q=the+player+qz",
            "/groups",
            "/reports/5000");

    @Test
    void measure(@TempDir Path data) throws Exception {
        System.setProperty("http.maxConnections", String.valueOf(SENDERS));
        try (TestDatabases databases = new TestDatabases()) {
            List<String> flags = new ArrayList<>(List.of("--rate-limit=0"));
            if (System.getenv(TestDatabases.VARIABLE) != null) {
                flags.add("--database=" + databases.create());
            }
            long launched = System.nanoTime();
            try (Collector collector = Collector.start(List.of(), 0, data, flags.toArray(String[]::new))) {
                print("First start: %.0f ms", millisSince(launched));
                String screenshot = SampleReports.image("jpeg", 292);
                submit(collector, 0, WARM_UP, screenshot);
                long start = System.nanoTime();
                submit(collector, WARM_UP, TIMED, screenshot);
                print(
                        "%.0f reports a second with screenshots of %d bytes",
                        TIMED * 1000 / millisSince(start), screenshot.length() * 3 / 4);
                submit(collector, WARM_UP + TIMED, STORED - WARM_UP - TIMED, "");
                for (String page : PAGES) {
                    double[] times = new double[15];
                    for (int i = 0; i < times.length; i++) {
                        times[i] = time(collector, page);
                    }
                    Arrays.sort(times);
                    print(
                            "/inbox%s: median %.0f ms, slowest %.0f ms",
                            page, times[times.length / 2], times[times.length - 1]);
                }
            }
        }
    }

    private static void submit(Collector collector, int first, int count, String screenshot) throws Exception {
        SampleReports.inParallel(SENDERS, count, index -> {
            int number = first + index;
            Random random = new Random(number);
            // Every fifth is one of 500 complaints that recur.
            boolean recurs = number % 5 == 0;
            Random wording = recurs ? new Random(random.nextInt(500)) : random;
            String description = wording.ints(5 + wording.nextInt(36), 0, WORDS.length)
                    .mapToObj(word -> WORDS[word])
                    .collect(Collectors.joining(" "));
            ObjectNode report = SampleReports.report(
                            UUID.randomUUID().toString(), description + (recurs ? "" : " ticket" + number))
                    .put("category", Category.values()[number % 3].key());
            report.withObjectProperty("context").put("version", "1." + number / 5000);
            for (int line = 2; line < (screenshot.isEmpty() ? 0 : 50); line++) {
                report.withArrayProperty("logs").add("12:00:00.000 INFO game: entered room " + line);
            }
            // Spliced in, so that the senders leave the processor to the server.
            String body = "{\"screenshot\":\"" + screenshot + "\","
                    + report.toString().substring(1);
            assertThat(SampleReports.post(collector.endpoint(), body)).isEqualTo(201);
        });
    }

    private static double time(Collector collector, String page) throws IOException {
        long start = System.nanoTime();
        var connection =
                URI.create(collector.address() + "inbox" + page).toURL().openConnection();
        connection.setRequestProperty("Authorization", "Bearer " + collector.token());
        try (InputStream body = connection.getInputStream()) {
            body.readAllBytes();
        }
        return millisSince(start);
    }

    private static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }

    private static void print(String format, Object... values) {
        double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
        System.out.printf(Locale.ROOT, "%s (load %.1f)%n", String.format(Locale.ROOT, format, values), load);
    }
}
