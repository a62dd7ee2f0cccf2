package dev.motes.studio.widgets;

import dev.motes.effect.Color;
import dev.motes.effect.EffectException;
import dev.motes.studio.model.Colors;
import dev.motes.studio.model.Decimals;
import dev.motes.studio.model.Scale;
import dev.motes.ui.Dom;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** A colour by the browser's picker or as hex, with its opacity and its brightness beyond white. */
public final class ColorField {
    private final HTMLInputElement picker;
    private final HTMLInputElement hex;
    private final NumberField alpha;
    private final NumberField brightness;
    private Color color = Color.WHITE;

    public ColorField(HTMLElement parent, String label, Consumer<Color> changed) {
        HTMLElement box = Dom.add(parent, "div", "color");
        picker = Ui.input(box, "color", label);
        hex = Ui.input(box, "text", label + " as hex");
        hex.setAttribute("spellcheck", "false");
        alpha = NumberField.withTag(
                box,
                label + " opacity",
                "α",
                Scale.FRACTION,
                value -> changed.accept(Colors.of(color, Colors.brightness(color), value)));
        brightness = NumberField.withTag(
                box,
                label + " brightness",
                "×",
                new Scale(1, 8, 1, 50),
                value -> changed.accept(Colors.of(color, Math.max(1, value), color.a())));
        picker.onEvent(
                "input",
                event -> changed.accept(Colors.of(Color.of(picker.getValue()), Colors.brightness(color), color.a())));
        hex.onEvent("change", event -> {
            try {
                Color typed = parse(hex.getValue().trim());
                changed.accept(Colors.of(typed, Colors.brightness(color), typed.a() < 1 ? typed.a() : color.a()));
            } catch (EffectException fault) {
                Toasts.fault(label + ": " + fault.getMessage());
            }
            show(color);
        });
    }

    public void show(Color now) {
        color = now;
        picker.setValue(Colors.hex(now));
        hex.setValue(Colors.hex(now));
        alpha.show(Decimals.round(now.a(), 100));
        brightness.show(Decimals.round(Colors.brightness(now), 100));
    }

    private static Color parse(String text) {
        boolean bareHex = !text.isEmpty();
        for (char c : text.toCharArray()) {
            bareHex &= "0123456789abcdefABCDEF".indexOf(c) >= 0;
        }
        return Color.of(bareHex ? "#" + text : text);
    }
}
