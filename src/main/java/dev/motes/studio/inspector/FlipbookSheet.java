package dev.motes.studio.inspector;

import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Range;
import dev.motes.studio.model.Editor;
import dev.motes.studio.model.Scale;
import dev.motes.studio.widgets.NumberField;
import dev.motes.studio.widgets.Sheet;
import dev.motes.studio.widgets.Ui;
import dev.motes.ui.Dom;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;

/** The dialog that cuts a sprite into frames, and says how particles run through them. */
final class FlipbookSheet {
    private static final List<String> WAYS =
            List.of("Play once in a life", "Loop from a random frame", "Hold one random frame");

    private final HTMLElement grid;
    private final NumberField[] fields = new NumberField[2];
    private final int[] counts;

    FlipbookSheet(Editor editor) {
        EffectNode node = editor.node();
        counts = new int[] {node.get(Props.H_FRAMES), node.get(Props.V_FRAMES)};
        Sheet sheet = new Sheet("Set up the flipbook", "");
        HTMLElement picture = Dom.add(Dom.add(sheet.body, "div", "preview"), "div", "frames");
        SpriteControl.paint(picture, node.get(Props.TEXTURE), editor.work());
        grid = Dom.add(picture, "span", "");
        for (int i = 0; i < 2; i++) {
            int axis = i;
            String label = axis == 0 ? "Columns" : "Rows";
            fields[i] =
                    NumberField.withSlider(Ui.line(sheet.body, label), label, "", Scale.of(Props.H_FRAMES), value -> {
                        counts[axis] = (int) Math.max(1, Math.min(Props.H_FRAMES.max(), value));
                        show();
                    });
        }
        HTMLSelectElement way = Ui.select(Ui.line(sheet.body, "Each particle"), "Each particle", WAYS, index -> {});
        way.setSelectedIndex(
                node.get(Props.ANIM_OFFSET).isZero()
                        ? 0
                        : node.get(Props.ANIM_SPEED).isZero() ? 2 : 1);
        Dom.button(sheet.footer, "primary", "Apply", () -> {
            int chosen = counts[0] * counts[1] == 1 ? -1 : way.getSelectedIndex();
            editor.change(
                    "flipbook",
                    editor.selected(),
                    old -> old.with(Props.H_FRAMES, Integer.valueOf(counts[0]))
                            .with(Props.V_FRAMES, Integer.valueOf(counts[1]))
                            .with(Props.ANIM_LOOP, chosen == 1)
                            .with(Props.ANIM_SPEED, Range.of(chosen == 0 || chosen == 1 ? 1 : 0))
                            .with(Props.ANIM_OFFSET, Range.of(0, chosen > 0 ? 1 : 0)));
            editor.endGesture();
            sheet.close();
        });
        show();
    }

    private void show() {
        Dom.style(grid, "background-size", Ui.percent(1.0 / counts[0]) + " " + Ui.percent(1.0 / counts[1]));
        fields[0].show(counts[0]);
        fields[1].show(counts[1]);
    }
}
