package dev.motes.e2e.harness;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * A plain static host on loopback: a blank page at {@code /}, and the build's output under {@code /dist/},
 * {@code /site/}, {@code /resources/} (the test resources) and {@code /npm/} (the packages of {@code e2e/package.json}).
 */
public final class FileServer implements AutoCloseable {
    private static final Map<String, Path> MOUNTS = Map.of(
            "/dist/", Path.of("target/dist"),
            "/site/", Path.of("target/site"),
            "/npm/", Path.of("e2e/node_modules"),
            "/peers/", Path.of("e2e/peers"),
            "/resources/", Path.of("target/test-classes"));
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css",
            "js", "text/javascript",
            "mjs", "text/javascript",
            "json", "application/json",
            "wasm", "application/wasm",
            "png", "image/png",
            "jpg", "image/jpeg",
            "webp", "image/webp",
            "svg", "image/svg+xml");
    private static final String BLANK_PAGE = "<!doctype html><title>Test</title><body style=\"margin: 0\">";

    private final HttpServer server;

    public FileServer() {
        // Without this, each small answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", FileServer::serveRoot);
        MOUNTS.forEach((prefix, folder) -> server.createContext(prefix, exchange -> serveFile(exchange, folder)));
        server.start();
    }

    /** The scheme, host and port, with no slash at the end. */
    public String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** By a file name's ending. */
    public static String typeOf(String name) {
        return TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream");
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static void serveRoot(HttpExchange exchange) throws IOException {
        switch (exchange.getRequestURI().getPath()) {
            case "/" -> send(exchange, 200, "html", BLANK_PAGE.getBytes(StandardCharsets.UTF_8));
            case "/favicon.ico" -> send(exchange, 204, "", new byte[0]);
            default -> send(exchange, 404, "", new byte[0]);
        }
    }

    private static void serveFile(HttpExchange exchange, Path folder) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String name =
                path.substring(exchange.getHttpContext().getPath().length()) + (path.endsWith("/") ? "index.html" : "");
        Path file = folder.resolve(name).normalize();
        if (file.startsWith(folder) && Files.isRegularFile(file)) {
            send(exchange, 200, name, Files.readAllBytes(file));
        } else {
            send(exchange, 404, "", new byte[0]);
        }
    }

    private static void send(HttpExchange exchange, int status, String name, byte[] body) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", typeOf(name));
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            if (body.length > 0) {
                exchange.getResponseBody().write(body);
            }
        }
    }
}
