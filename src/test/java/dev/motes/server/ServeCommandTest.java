package dev.motes.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ServeCommandTest {
    private final StringWriter output = new StringWriter();

    @TempDir
    private Path site;

    @Test
    void listensOnLoopbackByDefault() {
        ServeCommand command = parse(Map.of("MOTES_HOST", ""));
        assertThat(command.host).isEqualTo("127.0.0.1");
        assertThat(command.port).isEqualTo(8080);
    }

    @Test
    void aFlagOutranksTheEnvironment() {
        ServeCommand command = parse(Map.of("MOTES_PORT", "9000", "MOTES_HOST", "localhost"), "--port", "9001");
        assertThat(command.host).isEqualTo("localhost");
        assertThat(command.port).isEqualTo(9001);
    }

    @Test
    void helpNamesFlagsAndVariables() {
        assertThat(run(Map.of(), "--help")).isZero();
        assertThat(output.toString()).contains("--port", "--host", "--site", "MOTES_PORT", "MOTES_HOST");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "-1", "65536", "99999999999"})
    void refusesWhatIsNoPort(String port) {
        assertThat(run(Map.of("MOTES_PORT", port))).isEqualTo(2);
        assertThat(output.toString()).contains("'" + port + "' is not a port", "0 to 65535");
    }

    @Test
    void suggestsTheNearestFlag() {
        assertThat(run(Map.of(), "--pot=1")).isEqualTo(2);
        assertThat(output.toString()).contains("Unknown option: '--pot=1'", "--port");
    }

    @Test
    void saysThatThePortIsTaken() throws IOException {
        try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertThat(run(Map.of(), "--site=" + site, "--data=" + site, "--port=" + other.getLocalPort()))
                    .isEqualTo(1);
            assertThat(output.toString()).contains("Cannot listen on port " + other.getLocalPort(), "--port");
        }
    }

    @Test
    void saysThatTheSiteIsMissing() {
        assertThat(run(Map.of(), "--site=" + site.resolve("gone"))).isEqualTo(1);
        assertThat(output.toString()).contains("gone is not a folder");
    }

    @Test
    void refusesAnEmptyHost() {
        assertThat(run(Map.of(), "--site=" + site, "--host=")).isEqualTo(1);
        assertThat(output.toString()).contains("The host is empty");
    }

    private static ServeCommand parse(Map<String, String> environment, String... args) {
        CommandLine line = ServeCommand.commandLine(environment);
        line.parseArgs(args);
        return line.getCommand();
    }

    private int run(Map<String, String> environment, String... args) {
        PrintWriter writer = new PrintWriter(output, true);
        return ServeCommand.commandLine(environment)
                .setOut(writer)
                .setErr(writer)
                .execute(args);
    }
}
