package dev.motes.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ReducedMotion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A test's way to the browser: set it up, then {@link #open()} a page. Closing fails on any uncaught error, console
 * error or misuse of WebGL that the test did not {@linkplain #expectError expect}.
 */
public final class Tab implements AutoCloseable {
    private final Browser browser;
    private final Browser.NewContextOptions options;
    private final List<String> initScripts = new ArrayList<>();
    private final List<BrowserContext> contexts = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private final List<String> expectedErrors = new ArrayList<>();

    Tab(Browser browser, String origin) {
        this.browser = browser;
        options = new Browser.NewContextOptions().setBaseURL(origin).setViewportSize(800, 600);
    }

    public Tab deviceScale(double factor) {
        options.setDeviceScaleFactor(factor);
        return this;
    }

    public Tab viewport(int width, int height) {
        options.setViewportSize(width, height);
        return this;
    }

    public Tab reducedMotion() {
        options.setReducedMotion(ReducedMotion.REDUCE);
        return this;
    }

    /** Runs {@code script} in each page before the page's own. */
    public Tab initScript(String script) {
        initScripts.add(script);
        return this;
    }

    /** Allows errors that contain {@code text}, and demands at least one. */
    public Tab expectError(String text) {
        expectedErrors.add(text);
        return this;
    }

    /** Opens the blank page. */
    public Page open() {
        return open("/");
    }

    /** Opens a path of the {@link FileServer}, or a whole URL. Each page has storage and a cache of its own. */
    public Page open(String path) {
        BrowserContext context = browser.newContext(options);
        contexts.add(context);
        initScripts.forEach(context::addInitScript);
        context.onWebError(error -> errors.add(error.error()));
        context.onConsoleMessage(this::record);
        Page page = context.newPage();
        page.navigate(path);
        return page;
    }

    /** Opens markup under a Content Security Policy. That binds the page's own scripts, and not {@code evaluate}. */
    public Page openUnder(String policy, String query, String html) {
        Page page = open();
        page.route(
                "**/strict*",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setHeaders(Map.of("Content-Type", "text/html", "Content-Security-Policy", policy))
                        .setBody("<!doctype html>" + html)));
        page.navigate("/strict" + query);
        return page;
    }

    @Override
    public void close() {
        try {
            contexts.forEach(context -> context.pages().forEach(Tab::awaitPendingErrors));
        } finally {
            contexts.forEach(BrowserContext::close);
            contexts.clear();
        }
        assertThat(errors)
                .filteredOn(error -> expectedErrors.stream().noneMatch(error::contains))
                .as("unexpected errors in the page")
                .isEmpty();
        for (String expected : expectedErrors) {
            assertThat(errors).as("an error with '%s'", expected).anyMatch(error -> error.contains(expected));
        }
    }

    private void record(ConsoleMessage message) {
        // Chromium reports a bad WebGL call as a warning.
        boolean glError = message.type().equals("warning") && message.text().matches("(?s).*(GL_|WebGL: )INVALID_.*");
        if (glError || message.type().equals("error")) {
            errors.add(message.text() + " at " + message.location());
        }
    }

    /** Unhandled rejections are reported in a task of their own, so let the page's queue turn once. */
    private static void awaitPendingErrors(Page page) {
        page.evaluate("scheduler.postTask(() => {}, { priority: 'background' })");
    }
}
