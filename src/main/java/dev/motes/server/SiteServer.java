package dev.motes.server;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.staticfiles.Location;
import io.javalin.http.staticfiles.StaticFileConfig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A running server of the site's static files. */
final class SiteServer implements AutoCloseable {
    private static final String PACKED_SITE = "/site";

    private final Javalin app;
    private final String host;

    private SiteServer(Javalin app, String host) {
        this.app = app;
        this.host = host;
    }

    /**
     * Serves {@code folder}, or without one the site that is packed into the jar, and further {@code routes}.
     *
     * @throws IOException with a message for the user, if the server cannot start
     */
    static SiteServer start(String host, int port, @Nullable Path folder, Consumer<RoutesConfig> routes)
            throws IOException {
        check(host, folder);
        Javalin app = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.staticFiles.add(files -> configure(files, folder));
            config.routes.before(request -> addSlashToFolder(request, folder));
            config.routes.before(SiteServer::shareModules);
            routes.accept(config.routes);
        });
        try {
            return new SiteServer(app.start(host, port), host);
        } catch (RuntimeException e) {
            throw new IOException(
                    "Cannot listen on port %d of %s: %s. Choose another with --port (-Dport for Maven) or --host."
                            .formatted(port, host, rootCause(e).getMessage()),
                    e);
        }
    }

    /** Throws what {@link #start} would for a bad host or folder. */
    static void check(String host, @Nullable Path folder) throws IOException {
        requireSite(folder);
        requireHost(host);
    }

    /** The URL of the site's front page. */
    String address() {
        boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
        return "http://" + (bareIpv6 ? "[" + host + "]" : host) + ":" + app.port() + "/";
    }

    void awaitStop() throws InterruptedException {
        app.jettyServer().server().join();
    }

    @Override
    public void close() {
        app.stop();
    }

    private static void configure(StaticFileConfig files, @Nullable Path folder) {
        files.location = folder == null ? Location.CLASSPATH : Location.EXTERNAL;
        files.directory = folder == null
                ? PACKED_SITE
                : folder.toAbsolutePath().normalize().toString();
        // File names carry no version, so a browser must ask before it reuses one.
        files.headers = Map.of("Cache-Control", "no-cache", "X-Content-Type-Options", "nosniff");
        files.mimeTypes.add("application/wasm", "wasm");
        files.mimeTypes.add("application/json", "json", "map");
        files.mimeTypes.add("text/javascript", "js", "mjs");
        files.mimeTypes.add("text/plain; charset=utf-8", "tscn", "tres", "ts");
        files.mimeTypes.add("image/webp", "webp");
    }

    /** The studio's snippet loads them from other sites. */
    private static void shareModules(Context request) {
        if (request.path().matches("/motes[a-z-]*[.](js|wasm)")) {
            request.header("Access-Control-Allow-Origin", "*");
        }
    }

    /** A folder's page links to its files by relative paths, which need the closing slash. */
    private static void addSlashToFolder(Context request, @Nullable Path folder) {
        String path = request.path();
        if (path.matches("/\\w[\\w/-]*(?<!/)") && exists(path + "/index.html", folder)) {
            String query = request.queryString();
            request.redirect(path + "/" + (query == null ? "" : "?" + query));
            request.skipRemainingHandlers();
        }
    }

    private static boolean exists(String path, @Nullable Path folder) {
        return folder == null
                ? SiteServer.class.getResource(PACKED_SITE + path) != null
                : Files.exists(Path.of(folder.toString(), path));
    }

    private static void requireSite(@Nullable Path folder) throws IOException {
        if (folder == null && !exists("/index.html", null)) {
            throw new IOException("No site is packed in. Run motes-server.jar, or name a folder with --site.");
        }
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder. Give --site one, such as target/site.");
        }
    }

    private static void requireHost(String host) throws IOException {
        // Jetty would take a blank host to mean every interface.
        if (host.isBlank()) {
            throw new IOException("The host is empty. Give --host an address of this machine, such as 127.0.0.1.");
        }
        try {
            InetAddress.getAllByName(host);
        } catch (UnknownHostException e) {
            throw new IOException(
                    "Unknown host " + host + ". Give --host an address of this machine, such as 127.0.0.1.", e);
        }
    }

    private static Throwable rootCause(Throwable error) {
        Throwable cause = error.getCause();
        return cause == null ? error : rootCause(cause);
    }
}
