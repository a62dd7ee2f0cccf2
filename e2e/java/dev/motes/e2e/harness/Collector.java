package dev.motes.e2e.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The server, as a child process on loopback with a 256 MB heap. It serves {@code target/site} unless a flag says otherwise. */
public final class Collector implements AutoCloseable {
    private final Process process;
    private final String address;
    private final String inboxLink;

    private Collector(Process process) throws IOException {
        this.process = process;
        BufferedReader output = process.inputReader(UTF_8);
        address = linkIn(output);
        inboxLink = linkIn(output);
    }

    /** Starts on a free port, and returns once it listens. Other origins need a flag such as {@code --origins=*}. */
    public static Collector start(Path data, String... flags) {
        return start(0, data, flags);
    }

    public static Collector start(int port, Path data, String... flags) {
        return start(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), port, data, flags);
    }

    /** With these options for the JVM, in place of those that make it start sooner. */
    public static Collector start(List<String> jvmOptions, int port, Path data, String... flags) {
        List<String> command = new ArrayList<>(jvmOptions);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // A killed server leaves SQLite's native library behind.
        command.add("-Dorg.sqlite.tmpdir=" + Path.of("target").toAbsolutePath());
        command.addAll(
                List.of("-Xmx256m", "-XX:+ExitOnOutOfMemoryError", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of("dev.motes.server.ServeCommand", "--port=" + port, "--data=" + data));
        command.addAll(List.of(flags));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(name -> name.startsWith("MOTES_"));
        builder.environment().put("MOTES_SITE", Files.isDirectory(Path.of("target/site")) ? "target/site" : "webapp");
        try {
            return new Collector(builder.start());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A port that nothing listens on, for a server that starts later. */
    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as {@code http://127.0.0.1:4711/}. */
    public String address() {
        return address;
    }

    /** Where reports go. */
    public String endpoint() {
        return address + "v1/reports";
    }

    /** The inbox's address, with the token. */
    public String inboxLink() {
        return inboxLink;
    }

    public String token() {
        return inboxLink.substring(inboxLink.indexOf('=') + 1);
    }

    /** Every stored report, newest first, as the JSON export lists them. */
    public JsonNode reports() {
        try {
            var connection = URI.create(address + "inbox/export.json").toURL().openConnection();
            connection.setRequestProperty("Authorization", "Bearer " + token());
            try (InputStream body = connection.getInputStream()) {
                return new ObjectMapper().readTree(body);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends the process with no chance to tidy up. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    public void stop() {
        process.destroy();
        process.onExit().join();
    }

    @Override
    public void close() {
        stop();
    }

    private static String linkIn(BufferedReader output) throws IOException {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            var link = Pattern.compile("https?://\\S+").matcher(line);
            if (link.find()) {
                return link.group();
            }
        }
        throw new IOException("The server ended before it listened. Its errors are above.");
    }
}
