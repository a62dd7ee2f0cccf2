package dev.motes.overlay.internal.monitors;

import dev.motes.browser.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.classlib.PlatformDetector;
import org.teavm.jso.JSObject;

/** Works out the value of each built-in monitor from what has been measured. */
final class Readings {
    /** A test holds it to the pom's. */
    static final String VERSION = "0.1.0";

    final FrameClock clock = new FrameClock();
    final Bracket update = new Bracket();
    final Bracket draw = new Bracket();
    final Surroundings page = new Surroundings();
    final List<GlWatch> contexts = new ArrayList<>();

    @Nullable
    JSObject link;

    @Nullable
    JSObject audio;

    @Nullable
    Boolean debug;

    boolean awake;
    /** Whether the stage has been asked in this frame. */
    boolean asked;

    private @Nullable JSObject stats;
    private double heapPeak;

    @Nullable
    Object read(String id, String path) {
        Object found = path.isEmpty() ? null : follow(path);
        return switch (id) {
            case "backend" ->
                found != null || contexts.isEmpty()
                        ? found
                        : Probe.value(contexts.get(0).gl, "TEXTURE_3D") == null ? "webgl" : "webgl2";
            case "gpuName" -> gpu();
            case "gpuVendor" -> Names.gpuVendor("" + gpu());
            case "gpuType" -> Names.gpuType("" + gpu());
            case "windowSize" -> Probe.pair(page.size(), "width", " × ", "height");
            case "screenSize" -> Probe.pair(Probe.window(), "screen.width", " × ", "screen.height");
            case "windowPosition" -> Probe.pair(Probe.window(), "screenX", ", ", "screenY");
            case "system" -> Names.system(Machine.browser());
            case "browser" -> Names.browser(Machine.browser());
            case "architecture" -> page.architecture();
            case "motesVersion" -> VERSION;
            case "motesTarget" -> found != null ? found : PlatformDetector.isWebAssemblyGC() ? "wasm" : "js";
            case "debug" -> debug;
            case "clock" -> Probe.clock();
            case "pointer" -> Probe.pair(page.pointer, "clientX", ", ", "clientY");
            default ->
                found == null || found instanceof Double
                        ? Probe.boxed(number(id, found instanceof Double number ? number : Double.NaN))
                        : found;
        };
    }

    /** {@code found} is what the monitor's path led to. NaN stands for none. */
    private double number(String id, double found) {
        return switch (id) {
            case "fps" -> 1000 / clock.recent(500);
            case "fpsGraph" -> 1000 / clock.recent(100);
            case "fpsAverage" -> clock.averageRate();
            case "fpsMin" -> clock.lowestRate();
            case "fpsMax" -> clock.highestRate();
            case "fpsLow" -> clock.lowRate();
            case "frameTime" -> clock.recent(250);
            case "updateTime" -> update.millis.size() > 0 ? update.millis.mean() : found;
            case "drawTime" -> draw.millis.size() > 0 ? draw.millis.mean() : found;
            case "gpuTime" -> plus(found, watch -> watch.timer.millis);
            case "longFrames" -> clock.longFrames();
            case "heap" -> notePeak(found);
            case "heapPeak" -> Math.max(notePeak(found), heapPeak);
            case "textureMemory" ->
                plus(found, watch -> watch.ledger.bytes(GlLedger.TEXTURE) + watch.ledger.bytes(GlLedger.RENDERBUFFER));
            case "bufferMemory" -> plus(found, watch -> watch.ledger.bytes(GlLedger.BUFFER));
            case "videoMemory" ->
                number("textureMemory", Probe.number(stats(), "textureBytes"))
                        + number("bufferMemory", Probe.number(stats(), "bufferBytes"));
            case "storageUsed" -> page.storageUsed();
            case "domNodes" -> Probe.elements();
            case "textures" -> plus(found, watch -> watch.ledger.textures());
            case "glObjects" -> plus(found, watch -> watch.ledger.objects());
            case "drawCalls" -> plus(found, watch -> watch.ledger.drawCalls);
            case "primitives" -> plus(found, watch -> watch.ledger.primitives);
            case "audioLatency" ->
                1000 * (Probe.number(audio, "baseLatency") + orZero(Probe.number(audio, "outputLatency")));
            case "refreshRate" -> clock.refreshRate();
            case "aspect" -> Probe.number(page.size(), "width") / Probe.number(page.size(), "height");
            case "tickRate" -> 1000 * update.passes.mean() / clock.latest(update.passes.size());
            case "uptime" -> Machine.elapsed() / 1000;
            case "touches" -> Probe.number(page.touch, "touches.length");
            case "gamepads" -> Probe.gamepads();
            case "transferred" -> page.transferred();
            default -> found;
        };
    }

    private @Nullable Object follow(String path) {
        return switch (path.charAt(0)) {
            case '@' -> Probe.value(stats(), path.substring(1));
            case '~' -> Probe.value(audio, path.substring(1));
            default -> Probe.value(Probe.window(), path);
        };
    }

    private @Nullable JSObject stats() {
        if (!asked || !awake) {
            asked = true;
            stats = Probe.stats(link);
        }
        return stats;
    }

    /** The stage's figure and each watched context's together. */
    private double plus(double ofStage, ToDoubleFunction<GlWatch> figure) {
        double sum = contexts.isEmpty() ? ofStage : orZero(ofStage);
        for (GlWatch watch : contexts) {
            sum += figure.applyAsDouble(watch);
        }
        return sum;
    }

    private double notePeak(double heap) {
        heapPeak = Math.max(heapPeak, orZero(heap));
        return heap;
    }

    private @Nullable String gpu() {
        if (follow("@gpu") instanceof String name && !name.isEmpty()) {
            return name;
        }
        return contexts.isEmpty() ? page.gpu() : contexts.get(0).gpu;
    }

    private static double orZero(double number) {
        return Double.isNaN(number) ? 0 : number;
    }
}
