package dev.motes.e2e.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A headless Chromium that draws WebGL on the CPU, so that pictures are the same on every machine. */
public final class Chromium implements AutoCloseable {
    private static final List<String> NAMES =
            List.of("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");
    private static final List<String> FLAGS = List.of(
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-quic",
            "--no-first-run",
            // Each new window would start renderers for its address bar, and a spare one. This takes the place of
            // Playwright's own list, so it goes on with those that make requests or change how pages behave.
            "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,"
                    + "AimEnabled,DialMediaRouteProvider,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,Translate,LensOverlay,"
                    + "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,GlobalMediaControls,HttpsUpgrades,PaintHolding,"
                    + "ThirdPartyStoragePartitioning,BlockOriginHeaderModificationOnRedirect,AvoidCorsURLLoaderRestartOnRedirect",
            "--use-angle=swiftshader",
            "--enable-unsafe-swiftshader");

    private final Playwright playwright;
    private final Browser browser;

    /** Starts the browser in CHROMIUM, else the first on PATH, else one that Playwright downloaded earlier. */
    public Chromium() {
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        try {
            Path executable =
                    find(System.getenv(), Path.of(playwright.chromium().executablePath()));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable)
                            .setArgs(flags()));
        } catch (RuntimeException e) {
            playwright.close();
            throw e;
        }
    }

    public Browser browser() {
        return browser;
    }

    @Override
    public void close() {
        playwright.close();
    }

    /** An emulated GPU is slow to put a page together, so only the benchmark, which asks for it, lets it do that. */
    static List<String> flags() {
        List<String> flags = new ArrayList<>(FLAGS);
        if (!Boolean.getBoolean("gpuCompositing")) {
            flags.add("--disable-gpu-compositing");
        }
        return flags;
    }

    static Path find(Map<String, String> environment, Path downloaded) {
        String chosen = environment.getOrDefault("CHROMIUM", "");
        if (!chosen.isEmpty()) {
            if (!isProgram(Path.of(chosen))) {
                throw new IllegalStateException("CHROMIUM is " + chosen + ", which is no program. Mend or unset it.");
            }
            return Path.of(chosen);
        }
        for (String name : NAMES) {
            for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator)) {
                if (isProgram(Path.of(folder, name))) {
                    return Path.of(folder, name);
                }
            }
        }
        if (!isProgram(downloaded)) {
            throw new IllegalStateException("No Chromium on PATH. Run e2e/verify to install one, or set CHROMIUM.");
        }
        return downloaded;
    }

    private static boolean isProgram(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }
}
