package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs programs as a user would. */
final class Commands {
    record Result(int status, String output) {}

    private Commands() {}

    static Result attempt(Path folder, String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives the output of a program that must succeed. */
    static String run(Path folder, String... command) {
        Result result = attempt(folder, command);
        assertThat(result.status)
                .as("%s%n%s", String.join(" ", command), result.output)
                .isZero();
        return result.output;
    }

    /** A program of the tests' npm packages. */
    static String tool(String name) {
        return Path.of("e2e/node_modules/.bin", name).toAbsolutePath().toString();
    }
}
