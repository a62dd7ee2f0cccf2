package dev.motes.tools.internal;

import dev.motes.browser.Graphics;
import dev.motes.browser.Machine;
import dev.motes.browser.Page;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.webgl.WebGL2RenderingContext;

/** What a log starts with. */
public final class Environment {
    private static @Nullable String gpu;

    private Environment() {}

    public static Map<String, String> of(String app, String version) {
        Map<String, String> environment = new LinkedHashMap<>();
        environment.put("app", app);
        environment.put("version", version.isEmpty() ? "n/a" : version);
        environment.put("browser", Machine.browser());
        environment.put("system", Machine.system());
        environment.put("gpu", gpu());
        environment.put("screen", Machine.screen());
        return environment;
    }

    private static String gpu() {
        if (gpu == null) {
            WebGL2RenderingContext gl = Page.exists() ? Graphics.webgl(Graphics.canvas(1, 1), false) : null;
            gpu = gl == null ? "n/a" : Graphics.renderer(gl);
            if (gl != null) {
                Graphics.release(gl);
            }
        }
        return gpu;
    }
}
