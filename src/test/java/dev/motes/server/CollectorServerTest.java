package dev.motes.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CollectorServerTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String TOKEN = "a-token-for-these-tests";
    private static final String GAME = "https://game.example";
    private static final String[] PLAYER = {"X-Project-Key", "demo", "Origin", GAME};
    private static final String[] ADMIN = {"Authorization", "Bearer " + TOKEN};

    @TempDir
    private Path site;

    private CollectorServer server;

    private void start(String... more) throws IOException {
        List<String> flags = new ArrayList<>(List.of(more));
        flags.add("--data=" + site.resolve("data"));
        CommandLine line = ServeCommand.commandLine(
                Map.of("MOTES_ADMIN_TOKEN", TOKEN, "MOTES_ORIGINS", "http://b.example,HTTPS://Game.example/"));
        line.parseArgs(flags.toArray(String[]::new));
        server = CollectorServer.start("127.0.0.1", 0, site, line.<ServeCommand>getCommand().collector);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private HttpResponse<String> send(String method, String path, Object body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.address() + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body.toString()))
                .header(
                        "Content-Type",
                        path.startsWith("inbox") ? "application/x-www-form-urlencoded" : "application/json");
        return CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    private HttpResponse<String> submit(Object report) throws Exception {
        return send("POST", "v1/reports", report, PLAYER);
    }

    private static String header(HttpResponse<?> response, String name) {
        return response.headers().firstValue(name).orElse("");
    }

    @Test
    void storesOnceAndDeletesOnlyByPlayer() throws Exception {
        start();
        assertThat(send("GET", "health", "").body()).isEqualTo("{\"status\":\"ok\"}");
        assertThat(submit(SampleReports.report("a", "one")).statusCode()).isEqualTo(201);
        assertThat(submit(SampleReports.report("a", "two")))
                .extracting(HttpResponse::statusCode, HttpResponse::body)
                .containsExactly(200, "{\"id\":\"a\"}");
        assertThat(send("DELETE", "v1/reports?player=a", "", PLAYER).body()).isEqualTo("{\"deleted\":0}");
        assertThat(send("DELETE", "v1/reports", "", PLAYER).statusCode()).isEqualTo(400);
        assertThat(send("DELETE", "v1/reports?player=player-of-a", "").statusCode())
                .isEqualTo(401);
        assertThat(send("DELETE", "v1/reports?player=player-of-a", "", PLAYER).body())
                .isEqualTo("{\"deleted\":1}");
    }

    @Test
    void everyRefusalIsJsonThatTheGameCanRead() throws Exception {
        start("--max-size=1", "--rate-limit=3");
        List<HttpResponse<String>> answers = List.of(
                submit("{"),
                submit(" ".repeat(3 << 20)),
                send("POST", "v1/reports", "{}", "X-Project-Key", "wrong", "Origin", GAME),
                send("POST", "v1/reports", "{}", "X-Forwarded-For", "192.0.2.1", "Origin", GAME));
        assertThat(answers).extracting(HttpResponse::statusCode).containsExactly(400, 413, 401, 429);
        assertThat(answers).allSatisfy(answer -> {
            assertThat(answer.body()).matches("\\{\"error\":\".+\\.\"}");
            assertThat(header(answer, "Access-Control-Allow-Origin")).isEqualTo(GAME);
            assertThat(header(answer, "Access-Control-Expose-Headers")).isEqualTo("Retry-After");
        });
        assertThat(header(answers.get(3), "Retry-After")).matches("[1-9]\\d?");
        assertThat(header(send("OPTIONS", "v1/reports", "", PLAYER), "Access-Control-Allow-Methods"))
                .contains("DELETE");
        assertThat(header(
                        send("OPTIONS", "v1/reports", "", "Origin", "https://other.example"),
                        "Access-Control-Allow-Origin"))
                .isEmpty();
    }

    @Test
    void onlyTheTokenOpensTheInboxAndOnlyItsFormsChangeIt() throws Exception {
        start();
        submit(SampleReports.report("a", "private").put("screenshot", SampleReports.image("png", 4)));
        for (String path : List.of(
                "",
                "?token=demo",
                "/groups",
                "/export.csv",
                "/export.json",
                "/reports/1",
                "/reports/1/files/0",
                "/reports/1/export.json")) {
            assertThat(send("GET", "inbox" + path, "", "X-Project-Key", "demo", "Authorization", "Bearer demo")
                            .statusCode())
                    .as(path)
                    .isEqualTo(401);
        }
        assertThat(Path.of(site + "/data/reports.db")).exists();
        for (String path : List.of("data/reports.db", "data/reports.db-wal", "data/reports%2edb")) {
            assertThat(send("GET", path, "").statusCode()).as(path).isIn(400, 404);
        }
        HttpResponse<String> entry = send("GET", "inbox?token=" + TOKEN, "");
        assertThat(header(entry, "Location")).isEqualTo("/inbox");
        assertThat(header(entry, "Set-Cookie")).contains("HttpOnly", "SameSite").doesNotContain(TOKEN);
        String cookie = header(entry, "Set-Cookie").split(";")[0];
        HttpResponse<String> page = send("GET", "inbox/reports/1", "", "Cookie", cookie);
        assertThat(header(page, "Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe", "script");
        String form = "key=" + page.body().split("name=\"key\" value=\"")[1].substring(0, 64);
        String delete = "inbox/reports/1/delete";
        assertThat(send("POST", delete, form).statusCode()).isEqualTo(401);
        assertThat(send("POST", delete, "", "Cookie", cookie).statusCode()).isEqualTo(403);
        assertThat(send("POST", delete, form, "Cookie", cookie, "Sec-Fetch-Site", "same-site")
                        .statusCode())
                .isEqualTo(403);
        assertThat(send("POST", delete, form, "Cookie", cookie).statusCode()).isEqualTo(303);
        assertThat(send("GET", "inbox/reports/1/files/0", "", ADMIN).statusCode())
                .isEqualTo(404);
    }

    @Test
    void aPlayersTextStaysText() throws Exception {
        start();
        String markup = "=1+1\"><b id=x>é";
        ObjectNode report =
                SampleReports.report("a", markup).put("contact", markup).put("logs", markup);
        report.putObject("context")
                .put("version", markup)
                .put("scene", markup)
                .putObject(markup)
                .put(markup, markup);
        report.putArray("attachments").addObject().put("name", "a\r\nb\".html").put("text", markup);
        submit(report);
        for (String path : List.of("inbox", "inbox/reports/1", "inbox?q=" + URLEncoder.encode(markup, UTF_8))) {
            assertThat(send("GET", path, "", ADMIN).body())
                    .contains("&lt;b id=x&gt;é")
                    .doesNotContain("<b id=x");
        }
        assertThat(send("GET", "inbox/export.csv", "", ADMIN).body())
                .contains(",\"'=1+1\"\"><b id=x>é\",")
                .doesNotContain(",\"=");
        HttpResponse<String> file = send("GET", "inbox/reports/1/files/0", "", ADMIN);
        assertThat(file.body()).isEqualTo(markup);
        assertThat(header(file, "Content-Type")).startsWith("text/plain");
        assertThat(header(file, "Content-Disposition")).isEqualTo("inline; filename=\"a_b_.html.txt\"");
    }

    @Test
    void exportsWhatWasSentAndPagesThroughIt() throws Exception {
        start("--rate-limit=0");
        ObjectNode report = SampleReports.report("a", "needle").put("screenshot", SampleReports.image("jpeg", 16));
        report.putArray("attachments").addObject().put("name", "state.txt").put("text", "lives=3");
        submit(report);
        SampleReports.inParallel(8, 210, index -> submit(SampleReports.report("n" + index, "hay")));
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(send("GET", "inbox/export.json", "", ADMIN).body()))
                .hasSize(211);
        JsonNode found = json.readTree(
                send("GET", "inbox/export.json?q=needle", "", ADMIN).body());
        assertThat(found).hasSize(1);
        assertThat(((ObjectNode) found.get(0)).<JsonNode>without(List.of("number", "status", "group", "received")))
                .isEqualTo(report);
        assertThat(send("GET", "inbox?q=hay", "", ADMIN).body())
                .contains("210 reports", "/inbox?q=hay&amp;before=162", "/reports/162\"")
                .doesNotContain("/reports/161\"");
        assertThat(send("GET", "inbox?status=odd", "", ADMIN).statusCode()).isEqualTo(400);
    }

    @Test
    void aStuckWebhookDelaysNothingAndHearsItsCategoryWithoutThePlayer() throws Exception {
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        HttpServer hook = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        hook.createContext("/", exchange -> {
            heard.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(status.join(), -1);
            exchange.close();
        });
        hook.start();
        try {
            start("--webhook=bug=http://127.0.0.1:" + hook.getAddress().getPort() + "/a,b?c=d");
            submit(SampleReports.report("idea", "more cats").put("category", "suggestion"));
            submit(SampleReports.report("a", "<!channel> I am player-of-a"));
            String message = heard.poll(1, TimeUnit.MINUTES);
            assertThat(message)
                    .contains("&lt;!channel&gt; I am [player]", "/inbox/reports/2")
                    .doesNotContain("player-of-a", TOKEN);
            assertThat(submit(SampleReports.report("a", "repeated")).statusCode())
                    .isEqualTo(200);
            assertThat(submit(SampleReports.report("b", "while it is stuck")).statusCode())
                    .isEqualTo(201);
            status.complete(400);
            assertThat(heard.poll(1, TimeUnit.MINUTES)).contains("while it is stuck");
        } finally {
            status.complete(200);
            hook.stop(0);
        }
    }
}
