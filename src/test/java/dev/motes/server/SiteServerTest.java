package dev.motes.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteServerTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build();

    private static Path site;
    private static SiteServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        site = Files.createDirectory(folder.resolve("site"));
        Files.writeString(folder.resolve("outside.txt"), "private");
        Files.writeString(site.resolve("index.html"), "front");
        Files.writeString(Files.createDirectory(site.resolve("game")).resolve("index.html"), "game");
        server = SiteServer.start("127.0.0.1", 0, site, routes -> {});
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void servesTheFrontPage() throws Exception {
        HttpResponse<String> response = get("");
        assertThat(response.body()).isEqualTo("front");
        assertThat(response.headers().firstValue("Cache-Control")).hasValue("no-cache");
    }

    @Test
    void otherSitesMayLoadTheModulesAndNothingElse() throws Exception {
        Files.writeString(site.resolve("motes.js"), "");
        assertThat(get("motes.js").headers().firstValue("Access-Control-Allow-Origin"))
                .hasValue("*");
        assertThat(get("").headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"game/", "game"})
    void servesAFoldersPageWhereItsRelativeLinksWork(String path) throws Exception {
        HttpResponse<String> response = get(path);
        assertThat(response.body()).isEqualTo("game");
        assertThat(response.uri().getPath()).isEqualTo("/game/");
    }

    @ParameterizedTest
    @CsvSource({
        "a.html, text/html",
        "a.css, text/css",
        "a.js, text/javascript",
        "a.wasm, application/wasm",
        "a.js.map, application/json",
        "a.json, application/json",
        "a.d.ts, text/plain",
        "a.tscn, text/plain",
        "a.tres, text/plain",
        "a.png, image/png",
        "a.webp, image/webp",
        "a.jpg, image/jpeg",
        "a.svg, image/svg+xml"
    })
    void namesEachFilesType(String name, String type) throws Exception {
        Files.writeString(site.resolve(name), "content");
        assertThat(get(name).headers().firstValue("Content-Type").orElse("")).startsWith(type);
    }

    @Test
    void answersAMissingFileWith404() throws Exception {
        assertThat(get("missing.tscn").statusCode()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside.txt", "%2e%2e/outside.txt", "game/..%2f..%2foutside.txt"})
    void servesNothingOutsideTheSite(String path) throws Exception {
        assertThat(get(path).statusCode()).isIn(400, 404);
    }

    private static HttpResponse<String> get(String path) throws IOException, InterruptedException {
        HttpRequest request =
                HttpRequest.newBuilder(URI.create(server.address() + path)).build();
        return CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
    }
}
