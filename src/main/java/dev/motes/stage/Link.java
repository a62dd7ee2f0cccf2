package dev.motes.stage;

import dev.motes.effect.Rect;
import dev.motes.effect.Vector;
import dev.motes.effect.internal.Expect;
import dev.motes.gl.GlPainter;
import dev.motes.sim.Census;
import dev.motes.sim.Scene;
import dev.motes.sim.Tracer;
import org.jspecify.annotations.Nullable;
import org.teavm.classlib.PlatformDetector;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;

/** A stage as a plain JavaScript object, for the tools, which may be another program. */
final class Link {
    private Link() {}

    /** All members in one function, since each lambda is a class of its own in the module. */
    @JSFunctor
    interface Members extends JSObject {
        @Nullable
        JSObject call(String name, boolean flag);
    }

    static JSObject to(Stage stage) {
        return object((name, flag) -> call(stage, name, flag));
    }

    private static @Nullable JSObject call(Stage stage, String name, boolean flag) {
        if (name.equals("canvas")) {
            return stage.canvas();
        } else if (name.equals("outlines")) {
            return outlines(stage);
        } else if (name.equals("pause")) {
            boolean was = stage.isPaused();
            stage.setPaused(flag);
            return JSBoolean.valueOf(was);
        } else if (stage.isDestroyed()) {
            return null;
        } else if (name.equals("stats")) {
            return stats(stage);
        }
        stage.draw();
        return null;
    }

    private static JSObject stats(Stage stage) {
        Stats stats = stage.stats();
        Census census = new Census(stage.world);
        GlPainter painter = stage.screen.painter();
        JSObject all = described(
                Expect.nameOf(stage.backend()),
                painter == null ? null : painter.renderer(),
                stats.effects() == 0
                        ? null
                        : stage.world.scenes.get(0).effect.root().name(),
                PlatformDetector.isWebAssemblyGC() ? "WebAssembly" : "JavaScript");
        put(
                all,
                "particles effects emitters gpuEmitters objects nodes colliders collisions updateTime drawTime",
                new double[] {
                    stats.particles(),
                    stats.effects(),
                    stats.emitters(),
                    stats.gpuEmitters(),
                    census.drawn,
                    census.nodes,
                    census.colliders,
                    census.collisions,
                    stage.updateTime,
                    stage.drawTime
                });
        put(
                all,
                "drawCalls primitives textures glObjects textureBytes bufferBytes",
                painter == null
                        ? new double[0]
                        : new double[] {
                            stats.drawCalls(),
                            painter.triangles,
                            painter.held("WebGLTexture", false),
                            painter.held("Object", false),
                            painter.held("WebGLTexture", true),
                            painter.held("WebGLBuffer", true)
                        });
        return all;
    }

    private static JSObject outlines(Stage stage) {
        JSArray<JSObject> all = new JSArray<>();
        for (Scene scene : stage.world.scenes) {
            Rect shown = stage.shown();
            Tracer.trace(scene, (path, kind, joined, points) -> {
                JSArray<JSObject> numbers = new JSArray<>();
                for (Vector point : points) {
                    push(numbers, (point.x() - shown.x()) * stage.zoom(), (point.y() - shown.y()) * stage.zoom());
                }
                all.push(stroke(kind, joined, numbers));
            });
        }
        return all;
    }

    @JSBody(
            params = "members",
            script = "return Object.fromEntries(['canvas', 'outlines', 'pause', 'stats', 'draw']"
                    + ".map(name => [name, flag => members(name, !!flag)]));")
    private static native JSObject object(Members members);

    @JSBody(
            params = {"backend", "gpu", "scene", "target"},
            script = "return {backend: backend, gpu: gpu, scene: scene, target: target};")
    private static native JSObject described(
            String backend, @Nullable String gpu, @Nullable String scene, String target);

    /** A value that is negative or missing was not measured. */
    @JSBody(
            params = {"object", "names", "values"},
            script = "names.split(' ').forEach((name, i) => object[name] = values[i] >= 0 ? values[i] : null);")
    private static native void put(JSObject object, String names, double[] values);

    @JSBody(
            params = {"numbers", "x", "y"},
            script = "numbers.push(x, y);")
    private static native void push(JSObject numbers, double x, double y);

    @JSBody(
            params = {"kind", "joined", "points"},
            script =
                    "return {kind: ['emission', 'visibility', 'collider', 'attractor'][kind], joined: !!joined, points: points};")
    private static native JSObject stroke(int kind, boolean joined, JSObject points);
}
