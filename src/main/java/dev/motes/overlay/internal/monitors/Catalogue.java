package dev.motes.overlay.internal.monitors;

import dev.motes.overlay.Monitor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of built-in monitors, and the presets over it. */
final class Catalogue {
    private Catalogue() {}

    /** Gives a monitor's value. */
    interface Reader {
        @Nullable
        Object read(String id, String path);
    }

    /**
     * Under each category: id, label, format, pace and path. The pace is an index into {@link #INTERVALS}. A path starts
     * from the window, from the stage's figures after "@", or from the audio context after "~"; after "+" it
     * is the sum over the stage and the watched contexts. A monitor without one is
     * worked out by {@link Readings}, or has only what the game supplies.
     */
    private static final String TABLE = """
            performance
            fps|FPS|{.0}|1|
            fpsGraph|FPS graph|{.0}|0|
            fpsAverage|Average FPS|{.1}|2|
            fpsMin|Minimum FPS|{.0}|2|
            fpsMax|Maximum FPS|{.0}|2|
            fpsLow|1% low FPS|{.0}|2|
            frameTime|Frame time|{.1} ms|1|
            updateTime|Update time|{.2} ms|1|@updateTime
            drawTime|Draw time|{.2} ms|1|@drawTime
            gpuTime|GPU time|{.2} ms|1|+gpuTime
            longFrames|Long frames|{count}|2|
            memory
            heap|Heap|{bytes}|2|performance.memory.usedJSHeapSize
            heapPeak|Heap peak|{bytes}|2|performance.memory.usedJSHeapSize
            heapLimit|Heap limit|{bytes}|4|performance.memory.jsHeapSizeLimit
            textureMemory|Texture memory|{bytes}|2|+textureBytes
            bufferMemory|Buffer memory|{bytes}|2|+bufferBytes
            videoMemory|Video memory|{bytes}|2|
            storageUsed|Storage used|{bytes}|2|
            objects
            domNodes|DOM nodes|{count}|3|
            effects|Effects|{count}|2|@effects
            emitters|Emitters|{count}|2|@emitters
            gpuEmitters|GPU emitters|{count}|2|@gpuEmitters
            particles|Particles|{count}|1|@particles
            textures|Textures|{count}|2|+textures
            glObjects|GL objects|{count}|2|+glObjects
            rendering
            drawCalls|Draw calls|{count}|1|+drawCalls
            primitives|Primitives|{count}|1|+primitives
            objectsDrawn|Objects drawn|{count}|1|@objects
            backend|Backend|{}|2|@backend
            gpuName|GPU|{}|2|
            gpuVendor|GPU vendor|{}|2|
            gpuType|GPU type|{}|2|
            physics
            colliders|Colliders|{count}|2|@colliders
            collisions|Collisions|{count}|1|@collisions
            bodies|Bodies|{count}|1|
            pairs|Pairs|{count}|1|
            islands|Islands|{count}|1|
            audio
            audioState|Audio state|{}|2|~state
            audioLatency|Audio latency|{.1} ms|2|~baseLatency
            sampleRate|Sample rate|{count} Hz|2|~sampleRate
            display
            windowSize|Window size|{}|1|
            screenSize|Screen size|{}|3|
            windowPosition|Position|{}|2|
            pixelRatio|Pixel ratio|{.2}|2|devicePixelRatio
            refreshRate|Refresh rate|{.0} Hz|2|
            aspect|Aspect|{.2}|2|
            fullscreen|Fullscreen|{}|2|document.fullscreen
            visibility|Visibility|{}|2|document.visibilityState
            system
            system|System|{}|4|
            browser|Browser|{}|4|
            cores|Cores|{count}|4|navigator.hardwareConcurrency
            architecture|Architecture|{}|2|
            deviceMemory|Device memory|{} GB|4|navigator.deviceMemory
            locale|Locale|{}|4|navigator.language
            motesVersion|Motes version|{}|4|
            motesTarget|Motes target|{}|2|@target
            debug|Debug|{}|2|
            time
            timeScale|Time scale|{.2}|1|
            tickRate|Tick rate|{.0} Hz|2|
            uptime|Uptime|{time}|1|
            clock|Clock|{}|1|
            input
            pointer|Pointer|{}|0|
            touches|Touches|{count}|0|
            gamepads|Gamepads|{count}|2|
            scene
            sceneName|Scene|{}|2|@scene
            sceneNodes|Scene nodes|{count}|2|@nodes
            network
            online|Online|{}|2|navigator.onLine
            roundTrip|Round trip|{.0} ms|2|navigator.connection.rtt
            transferred|Transferred|{bytes}|2|
            peerId|Peer id|{}|2|
            peers|Peers|{count}|2|
            """;

    private static final int[] INTERVALS = {100, 250, 1000, 2000, 60_000};

    /** A name, then its ids, and its categories in brackets. */
    private static final String PRESETS = """
            minimal fps
            essential fps fpsGraph frameTime heap domNodes windowSize
            performance [performance]
            memory [memory] domNodes textures glObjects
            rendering [rendering] fps drawTime gpuTime videoMemory
            system [system] gpuName
            display [display]
            """;

    static List<Monitor> monitors(Reader reader) {
        List<Monitor> all = new ArrayList<>();
        String category = "";
        for (String line : Names.cut(TABLE, '\n')) {
            List<String> cells = Names.cut(line + "|", '|');
            String id = cells.get(0);
            if (cells.size() == 1) {
                category = id;
                continue;
            }
            int interval = INTERVALS[cells.get(3).charAt(0) - '0'];
            String path = cells.get(4);
            boolean graph = id.equals("fpsGraph");
            all.add(new Monitor(
                    id, category, cells.get(1), cells.get(2), interval, graph, () -> reader.read(id, path)));
        }
        return all;
    }

    static List<String> preset(String name, List<Monitor> all) {
        List<String> members = new ArrayList<>();
        for (String line : Names.cut(PRESETS, '\n')) {
            List<String> words = Names.cut(line + " ", ' ');
            if (words.remove(0).equals(name)) {
                members = words;
            }
        }
        boolean full = name.equals("full");
        if (members.isEmpty() && !full) {
            throw new IllegalArgumentException(
                    "There is no preset \"" + name + "\". Use one of " + String.join(", ", Instruments.PRESETS) + ".");
        }
        List<String> ids = new ArrayList<>();
        for (Monitor monitor : all) {
            if (full || members.contains(monitor.id()) || members.contains("[" + monitor.category() + "]")) {
                ids.add(monitor.id());
            }
        }
        return ids;
    }
}
