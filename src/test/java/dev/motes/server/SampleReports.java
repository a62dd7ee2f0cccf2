package dev.motes.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Reports as a game sends them. */
public final class SampleReports {
    private SampleReports() {}

    public static ObjectNode report(String id, String description) {
        ObjectNode report = JsonNodeFactory.instance
                .objectNode()
                .put("format", 1)
                .put("id", id)
                .put("player", "player-of-" + id)
                .put("category", "bug")
                .put("description", description)
                .put("timestamp", "2026-03-01T12:00:00.250Z");
        report.putObject("context").put("version", "1.0").put("scene", "caves");
        report.putArray("logs").add("INFO game: started").add("ERROR physics: no floor");
        return report;
    }

    /** A square of noise in base64, as {@code jpeg} or {@code png}. */
    public static String image(String format, int side) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, side, side, new Random(1).ints((long) side * side).toArray(), 0, side);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** Submits with the default key, and gives the status. */
    public static int post(String endpoint, Object report) throws IOException {
        byte[] body = report.toString().getBytes(UTF_8);
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(endpoint).toURL().openConnection();
        connection.setRequestProperty("X-Project-Key", "demo");
        connection.setRequestProperty("Content-Type", "application/json");
        connection.setDoOutput(true);
        connection.getOutputStream().write(body);
        int status = connection.getResponseCode();
        try (InputStream answer = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            answer.readAllBytes();
        }
        return status;
    }

    /** Runs {@code task} for each number below {@code count} on several threads, and passes on its failures. */
    public static void inParallel(int threads, int count, Task task) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Callable<Integer>> calls = IntStream.range(0, count)
                    .<Callable<Integer>>mapToObj(index -> () -> {
                        task.run(index);
                        return index;
                    })
                    .toList();
            for (Future<Integer> done : pool.invokeAll(calls)) {
                done.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** One of many. */
    public interface Task {
        void run(int index) throws Exception;
    }
}
