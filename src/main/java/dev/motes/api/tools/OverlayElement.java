package dev.motes.api.tools;

import dev.motes.api.ElementShim;
import dev.motes.api.JsValues;
import dev.motes.browser.Shadow;
import dev.motes.browser.Timers;
import dev.motes.effect.internal.Names;
import dev.motes.json.JsonReader;
import dev.motes.json.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** The overlay from markup: {@code <motes-overlay>}, and a script tag with {@code data-overlay}. */
public final class OverlayElement {
    /** The options whose text may look like a number. */
    private static final String TEXTS = "app name key exportKey exportFile title font";

    private final HTMLElement element;
    private @Nullable OverlayHandle handle;

    private OverlayElement(HTMLElement element) {
        this.element = element;
    }

    static void start() {
        ElementShim.define("motes-overlay", "preset monitors theme anchor paused", "overlay", OverlayElement::new);
        HTMLElement script = HTMLDocument.current().querySelector("script[data-overlay]");
        if (script != null && claim(script)) {
            // A wrong attribute must not fail the import, and with it the game.
            Timers.soon(() -> Overlays.shared(optionsOf(script, "data-")));
        }
    }

    @JSExport
    @JSProperty
    public @Nullable OverlayHandle getOverlay() {
        return handle;
    }

    @JSExport
    public void changed() {
        if (!Shadow.isConnected(element)) {
            if (handle != null) {
                handle.destroy();
            }
            handle = null;
        } else if (handle == null) {
            handle = Overlays.create(optionsOf(element, ""), "element");
        } else {
            handle.setPaused(false);
            handle.set(optionsOf(element, ""));
        }
    }

    /** {@code max-height="300"} is {@code maxHeight: 300}, and an attribute with no value is true. */
    private static JSObject optionsOf(HTMLElement element, String prefix) {
        Map<String, @Nullable Object> options = new LinkedHashMap<>();
        for (String attribute : namesOf(element)) {
            boolean ours = prefix.isEmpty()
                    ? !attribute.startsWith("data-")
                            && !Words.of("id class style slot hidden").contains(attribute)
                    : attribute.startsWith(prefix);
            if (ours) {
                String name =
                        Names.camelCase(attribute.substring(prefix.length()).replace('-', '_'));
                String text = element.getAttribute(attribute);
                if (name.equals("overlay")) {
                    options.put("preset", text.isEmpty() ? "essential" : text);
                } else {
                    options.put(name, valueOf(name, text));
                }
            }
        }
        return Objects.requireNonNull(JsValues.toJs(options));
    }

    private static @Nullable Object valueOf(String name, String text) {
        if (Words.of(TEXTS).contains(name)) {
            return text;
        } else if (name.equals("monitors")) {
            return Words.of(text.replace(',', ' '));
        } else if (text.isEmpty()) {
            return true;
        }
        boolean json = "-0123456789[{".indexOf(text.charAt(0)) >= 0 || text.equals("true") || text.equals("false");
        return json ? JsonReader.read(text) : text;
    }

    @JSBody(params = "element", script = "return element.getAttributeNames();")
    private static native String[] namesOf(HTMLElement element);

    /** False if another copy of the module has taken it. */
    @JSBody(params = "script", script = "return !script.motesOverlay && (script.motesOverlay = true);")
    private static native boolean claim(HTMLElement script);
}
