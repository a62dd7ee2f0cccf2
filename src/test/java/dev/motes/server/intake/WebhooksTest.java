package dev.motes.server.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.motes.server.SampleReports;
import dev.motes.server.store.Category;
import dev.motes.server.store.Report;
import java.io.ByteArrayInputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebhooksTest {
    /** A status of 0 hangs up without an answer. */
    @ParameterizedTest
    @CsvSource({
        "204, 204",
        "404, 404",
        "429 200, 429 wait-2000 200",
        "0 503 200, 0 wait-2000 503 wait-8000 200",
        "500 500 500 500, 500 wait-2000 500 wait-8000 500 wait-32000 500"
    })
    void triesAgainOnlyWhileThatMayHelp(String statuses, String expected) throws Exception {
        Iterator<String> answers = List.of(statuses.split(" ")).iterator();
        List<String> events = new CopyOnWriteArrayList<>();
        CompletableFuture<List<String>> beforeTheNextReport = new CompletableFuture<>();
        HttpServer hook = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        hook.createContext("/", exchange -> {
            if (new String(exchange.getRequestBody().readAllBytes(), UTF_8).contains("second")) {
                beforeTheNextReport.complete(List.copyOf(events));
            }
            String status = answers.hasNext() ? answers.next() : "200";
            events.add(status);
            if (!status.equals("0")) {
                exchange.sendResponseHeaders(Integer.parseInt(status), -1);
            }
            exchange.close();
        });
        hook.start();
        URI target = URI.create("http://127.0.0.1:" + hook.getAddress().getPort());
        try (Webhooks webhooks =
                new Webhooks(Map.of(Category.BUG, target), number -> "", pause -> events.add("wait-" + pause))) {
            webhooks.announce(report("first"), 1);
            webhooks.announce(report("second"), 2);
            assertThat(beforeTheNextReport.get(1, TimeUnit.MINUTES)).containsExactly(expected.split(" "));
        } finally {
            hook.stop(0);
        }
    }

    private static Report report(String description) throws Exception {
        byte[] body = SampleReports.report("a", description).toString().getBytes(UTF_8);
        return ReportReader.read(new ByteArrayInputStream(body), Instant.EPOCH);
    }
}
