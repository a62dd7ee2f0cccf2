package dev.motes.studio.inspector;

import dev.motes.effect.Bitmap;
import dev.motes.effect.EffectException;
import dev.motes.effect.EmissionMask;
import dev.motes.effect.Vector;
import dev.motes.stage.Bitmaps;
import dev.motes.studio.files.Async;
import dev.motes.studio.files.Picker;
import dev.motes.studio.files.Pictures;
import dev.motes.studio.model.Decimals;
import dev.motes.studio.model.Editor;
import dev.motes.studio.widgets.Sheet;
import dev.motes.studio.widgets.Ui;
import dev.motes.ui.Dom;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import org.teavm.jso.file.Blob;

/** The dialog that makes an emitter's shape from text or a picture. */
final class MaskSheet {
    /** A larger picture is shrunk, since each of its pixels may become a point. */
    private static final double LONGEST_SIDE = 400;

    private static final List<String> FONTS = List.of("sans-serif", "serif", "monospace", "cursive");

    private final Sheet sheet = new Sheet("Make an emission mask", "");
    private final HTMLElement preview = Dom.add(sheet.body, "div", "preview");
    private final HTMLInputElement text = Ui.input(Ui.line(sheet.body, "Text"), "text", "Text");
    private final HTMLSelectElement font = Ui.select(Ui.line(sheet.body, "Font"), "Font", FONTS, index -> show());
    private final HTMLSelectElement mode = Ui.choice(
            Ui.line(sheet.body, "Emit from"), "Emit from", List.of(EmissionMask.Mode.values()), chosen -> show());
    private final HTMLInputElement colors =
            Ui.toggle(Ui.line(sheet.body, "Keep its colours"), "Keep its colours", false);
    private final HTMLElement apply;
    private @Nullable Bitmap picture;
    private @Nullable EmissionMask mask;

    MaskSheet(Editor editor) {
        text.setValue("Hello");
        text.setAttribute("maxlength", "60");
        text.select();
        text.focus();
        text.onEvent("input", event -> {
            picture = null;
            show();
        });
        colors.onEvent("change", event -> show());
        Dom.button(sheet.footer, "", "Use an image…", () -> Picker.image((name, file) -> load(file)));
        sheet.onDrop(files -> files.values().forEach(this::load));
        apply = Dom.button(sheet.footer, "primary", "Apply", () -> {
            editor.change("mask", editor.selected(), Objects.requireNonNull(mask)::applyTo);
            editor.endGesture();
            sheet.close();
        });
        show();
    }

    private void load(Blob file) {
        Async.then(Bitmaps.load(file), sheet::fault, this::use);
    }

    private void use(Bitmap loaded) {
        double scale = Math.min(1, LONGEST_SIDE / Math.max(loaded.width(), loaded.height()));
        picture = Bitmaps.of(Pictures.canvasOf(loaded), (int) Math.ceil(loaded.width() * scale), (int)
                Math.ceil(loaded.height() * scale));
        text.setValue("");
        colors.setChecked(true);
        show();
    }

    private void show() {
        Dom.empty(preview);
        try {
            Bitmap source = picture == null
                    ? Bitmaps.text(text.getValue(), "bold 110px " + FONTS.get(font.getSelectedIndex()), "white")
                    : picture;
            EmissionMask made =
                    EmissionMask.of(source, EmissionMask.Mode.values()[mode.getSelectedIndex()], colors.isChecked());
            int[] dots = new int[source.pixels().length];
            for (Vector point : made.points()) {
                int at = (int) (point.y() + source.height() / 2.0) * source.width()
                        + (int) (point.x() + source.width() / 2.0);
                dots[at] = colors.isChecked() ? source.pixels()[at] : -1;
            }
            preview.appendChild(Pictures.canvasOf(new Bitmap(source.width(), source.height(), dots)));
            sheet.say(Decimals.count(made.points().size()) + " points");
            mask = made;
        } catch (EffectException fault) {
            sheet.fault("" + fault.getMessage());
            mask = null;
        }
        Dom.flag(apply, "disabled", mask == null);
    }
}
