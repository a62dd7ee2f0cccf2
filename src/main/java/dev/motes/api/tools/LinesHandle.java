package dev.motes.api.tools;

import dev.motes.api.JsValues;
import dev.motes.browser.Scripts;
import dev.motes.effect.internal.Expect;
import dev.motes.effect.internal.Fields;
import dev.motes.overlay.LineStyle;
import dev.motes.overlay.Lines;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** Debug lines, as JavaScript holds them. While they are off, no method reads an argument. */
public final class LinesHandle {
    private static final String[] OUTLINED = {"emission", "visibility", "colliders", "attractors"};

    private final Lines lines;

    /** The last view, matrix and outlines that were set while off, which are read when it is switched on. */
    private final @Nullable Runnable[] putOff = new Runnable[3];

    private LinesHandle(Lines lines) {
        this.lines = lines;
    }

    static LinesHandle create(JSObject target, JSObject options) {
        Fields fields = JsValues.options(options, "enabled", "units");
        boolean enabled = fields.flag("enabled", true);
        String units = fields.get("units", "css", json -> Expect.oneOf(json, "css", "canvas"));
        JSObject link = linkOf(target);
        if (link == null && !isCanvas(target)) {
            throw Expect.fault(Scripts.describe(target), "a canvas of this page, or a stage");
        }
        Lines lines = link == null ? Lines.over(target.cast()) : Lines.overStage(link);
        lines.useCanvasPixels(units.equals("canvas"));
        lines.setEnabled(enabled);
        return new LinesHandle(lines);
    }

    @JSExport
    @JSProperty
    public boolean isEnabled() {
        return lines.isEnabled();
    }

    @JSExport
    @JSProperty
    public void setEnabled(boolean on) {
        lines.setEnabled(on);
        for (int i = 0; i < putOff.length; i++) {
            Runnable setting = putOff[i];
            if (setting != null) {
                set(i, setting);
            }
        }
    }

    @JSExport
    public void line(JSObject x1, JSObject y1, JSObject x2, JSObject y2, JSObject style) {
        if (isEnabled()) {
            lines.line(number("x1", x1), number("y1", y1), number("x2", x2), number("y2", y2), style(style));
        }
    }

    @JSExport
    public void arrow(JSObject x1, JSObject y1, JSObject x2, JSObject y2, JSObject style) {
        if (isEnabled()) {
            lines.arrow(number("x1", x1), number("y1", y1), number("x2", x2), number("y2", y2), style(style));
        }
    }

    @JSExport
    public void rect(JSObject x, JSObject y, JSObject width, JSObject height, JSObject style) {
        if (isEnabled()) {
            lines.rect(number("x", x), number("y", y), number("width", width), number("height", height), style(style));
        }
    }

    @JSExport
    public void circle(JSObject x, JSObject y, JSObject radius, JSObject style) {
        if (isEnabled()) {
            lines.circle(number("x", x), number("y", y), number("radius", radius), style(style));
        }
    }

    @JSExport
    public void line3d(JSObject from, JSObject to, JSObject style) {
        if (isEnabled()) {
            lines.line3d(point(from), point(to), style(style));
        }
    }

    @JSExport
    public void arrow3d(JSObject from, JSObject to, JSObject style) {
        if (isEnabled()) {
            lines.arrow3d(point(from), point(to), style(style));
        }
    }

    @JSExport
    public boolean remove(JSObject id) {
        return isEnabled() && lines.remove(JsValues.text(id));
    }

    @JSExport
    public void clear() {
        lines.clear();
    }

    @JSExport
    public void setView(JSObject view) {
        set(0, () -> {
            Fields fields = JsValues.options(view, "x", "y", "zoom");
            lines.setView(fields.number("x", 0), fields.number("y", 0), fields.number("zoom", 1));
        });
    }

    @JSExport
    public void setTransform(JSObject transform) {
        set(0, () -> lines.setTransform(numbers(transform, "abcdef", 6, "a DOMMatrix or [a, b, c, d, e, f]")));
    }

    @JSExport
    public void setViewProjection(JSObject matrix) {
        set(1, () -> lines.setViewProjection(numbers(matrix, "", 16, "a matrix as 16 numbers")));
    }

    /** Without options, everything; with them, only what they switch on. */
    @JSExport
    public void outline(JSObject kinds) {
        set(2, () -> {
            Fields fields = JsValues.options(kinds, OUTLINED);
            boolean[] wanted = new boolean[OUTLINED.length];
            for (int i = 0; i < wanted.length; i++) {
                wanted[i] = fields.flag(OUTLINED[i], JsValues.isAbsent(kinds));
            }
            for (int i = 0; i < wanted.length; i++) {
                lines.outline(Lines.Outlined.values()[i], wanted[i]);
            }
        });
    }

    @JSExport
    public void destroy() {
        lines.destroy();
    }

    private void set(int which, Runnable setting) {
        putOff[which] = isEnabled() ? null : setting;
        if (isEnabled()) {
            setting.run();
        }
    }

    private static double number(String name, JSObject value) {
        return JsValues.number(name, value);
    }

    private static double[] point(JSObject value) {
        return numbers(value, "xyz", 3, "a point as [x, y, z] or {x, y, z}");
    }

    private static double[] numbers(JSObject value, String members, int count, String wanted) {
        return Expect.numbers(JsValues.toJava(listed(value, members)), count, count, wanted);
    }

    private static LineStyle style(JSObject style) {
        LineStyle usual = LineStyle.DEFAULT;
        if (JsValues.isAbsent(style) || Scripts.isText(style)) {
            return JsValues.isAbsent(style) ? usual : usual.withColor(JsValues.text(style));
        }
        Fields fields = JsValues.options(style, "color", "width", "seconds", "id");
        return new LineStyle(
                fields.text("color", usual.color()),
                fields.number("width", usual.width()),
                fields.number("seconds", 0),
                fields.optional("id", Expect::text));
    }

    /** An object that has these one-letter members as a list of them; anything else as it is. */
    @JSBody(
            params = {"value", "members"},
            script = "return value && members && members[0] in Object(value)"
                    + " ? Array.from(members, member => value[member]) : value;")
    private static native JSObject listed(JSObject value, String members);

    @JSBody(
            params = "given",
            script = "var link = given && (given.link || given); return link && link.outlines ? link : null;")
    private static native @Nullable JSObject linkOf(JSObject given);

    @JSBody(params = "given", script = "return typeof document == 'object' && given instanceof HTMLCanvasElement;")
    private static native boolean isCanvas(JSObject given);
}
