package dev.motes.server.intake;

import dev.motes.server.store.Category;
import dev.motes.server.store.Report;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells each category's webhook of new reports, from a thread and a bounded queue of its own. */
public final class Webhooks implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Webhooks.class);
    private static final int QUEUE_LENGTH = 1000;
    private static final int ATTEMPTS = 4;
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final Map<Category, URI> targets;
    private final Function<Long, String> link;
    private final Pause pause;
    private final Map<Category, ExecutorService> queues = new ConcurrentHashMap<>();
    private @Nullable HttpClient client;

    /** Waits between attempts. */
    public interface Pause {
        void sleep(long milliseconds) throws InterruptedException;
    }

    /** {@code link} gives the address of a report's page. */
    public Webhooks(Map<Category, URI> targets, Function<Long, String> link, Pause pause) {
        this.targets = targets;
        this.link = link;
        this.pause = pause;
    }

    /** Neither waits nor throws. */
    void announce(Report report, long number) {
        Category category = report.category();
        URI target = targets.get(category);
        if (target == null) {
            return;
        }
        String message = WebhookMessage.of(report, number, link.apply(number));
        try {
            queues.computeIfAbsent(
                            category,
                            unused -> new ThreadPoolExecutor(
                                    1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(QUEUE_LENGTH)))
                    .execute(() -> deliver(target, message, number));
        } catch (RejectedExecutionException e) {
            LOG.warn("The {} webhook is too far behind to be told of report {}.", category.key(), number);
        }
    }

    @Override
    public void close() {
        queues.values().forEach(ExecutorService::shutdownNow);
    }

    private void deliver(URI target, String message, long number) {
        HttpRequest request = HttpRequest.newBuilder(target)
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(message))
                .build();
        try {
            int status = send(request);
            for (int retry = 0; retry < ATTEMPTS - 1 && (status == 0 || status == 429 || status >= 500); retry++) {
                pause.sleep(FIRST_PAUSE.toMillis() << (2 * retry));
                status = send(request);
            }
            if (status / 100 != 2) {
                // The rest of a webhook's address is a secret.
                LOG.warn(
                        "The webhook at {} did not take report {}: {}.",
                        target.getHost(),
                        number,
                        status == 0 ? "no answer" : "status " + status);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The status, or 0 for no answer. The body is not read, so an endless one holds nothing up. */
    private int send(HttpRequest request) throws InterruptedException {
        try {
            HttpResponse<InputStream> response = client().send(request, HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            return response.statusCode();
        } catch (IOException e) {
            return 0;
        }
    }

    /** Made on first use, since setting up TLS would slow the server's start. */
    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(TIMEOUT)
                    .build();
        }
        return client;
    }
}
