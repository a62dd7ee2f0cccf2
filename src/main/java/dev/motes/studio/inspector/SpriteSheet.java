package dev.motes.studio.inspector;

import dev.motes.effect.Color;
import dev.motes.effect.Gradient;
import dev.motes.effect.Sprite;
import dev.motes.effect.Vector;
import dev.motes.studio.files.Async;
import dev.motes.studio.files.Picker;
import dev.motes.studio.files.Sprites;
import dev.motes.studio.files.Web;
import dev.motes.studio.model.Editor;
import dev.motes.studio.widgets.Sheet;
import dev.motes.ui.Dom;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.html.HTMLElement;

/** The dialog that chooses a sprite: a plain shape, one that comes with the studio, or the user's own. */
final class SpriteSheet {
    private static final String FOLDER = "presets/sprites/";

    interface Listed extends JSObject {
        @JSProperty
        String getFile();

        @JSProperty
        String getName();

        @JSProperty
        int getColumns();

        @JSProperty
        int getRows();
    }

    private SpriteSheet() {}

    static void open(Editor editor) {
        Sheet sheet = new Sheet("Choose a sprite", "");
        HTMLElement grid = Dom.add(sheet.body, "div", "sprites");
        Map<String, Sprite> plain = new LinkedHashMap<>();
        plain.put("Dot", Sprite.DOT);
        plain.put("Gradient", round(64, "#fff", "#ffffff70", "#ffffff24", "#ffffff08", "#fff0"));
        plain.put("Pixel", Sprite.NONE);
        plain.forEach((name, sprite) -> SpriteControl.paint(
                tile(grid, name, () -> {
                    Sprites.use(editor, sprite, 1, 1);
                    sheet.close();
                }),
                sprite,
                editor.work()));
        Async.then(Web.<JSArray<Listed>>json(FOLDER + "index.json"), sheet::fault, listed -> {
            for (int i = 0; i < listed.getLength(); i++) {
                Listed sprite = listed.get(i);
                Runnable use = () -> Async.then(
                        Web.fetch(FOLDER + sprite.getFile()),
                        sheet::fault,
                        file -> Sprites.load(
                                editor,
                                sprite.getFile(),
                                file,
                                sprite.getColumns(),
                                sprite.getRows(),
                                sheet::fault,
                                sheet::close));
                Dom.add(tile(grid, sprite.getName(), use), "img", "", "alt", "", "src", FOLDER + sprite.getFile());
            }
        });
        sheet.say("PNG, WebP, JPEG or SVG. You can also drop one on the studio.");
        Dom.button(
                sheet.footer,
                "primary",
                "Load an image…",
                () -> Picker.image((name, file) -> Sprites.load(editor, name, file, 1, 1, sheet::fault, sheet::close)));
    }

    private static Sprite round(int size, String... colors) {
        Color[] stops = new Color[colors.length];
        Arrays.setAll(stops, i -> Color.of(colors[i]));
        return Sprite.of(new Sprite.Fill(
                Gradient.even(stops),
                size,
                size,
                Sprite.Pattern.RADIAL,
                Vector.of(0.5, 0.5),
                Vector.of(1, 0.5),
                Sprite.Repeat.NONE));
    }

    private static HTMLElement tile(HTMLElement grid, String name, Runnable action) {
        HTMLElement button = Dom.button(grid, "tile", "", action);
        HTMLElement picture = Dom.add(button, "div", "sprite");
        Dom.text(button, "span", "", name);
        return picture;
    }
}
