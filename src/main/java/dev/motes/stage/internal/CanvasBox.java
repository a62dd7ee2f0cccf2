package dev.motes.stage.internal;

import dev.motes.browser.Page;
import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.css.CSSStyleDeclaration;
import org.teavm.jso.dom.html.HTMLCanvasElement;

/** Keeps a canvas's pixels matched to the room that it takes on the screen. */
final class CanvasBox {
    /** Of a side, and of the area, in device pixels: what phones still give a canvas. */
    private static final double MOST_SIDE = 8192;

    private static final double MOST_AREA = 4096 * 4096;

    HTMLCanvasElement canvas;

    /** In CSS pixels. */
    double width;

    double height;

    /** The size that the page gave the canvas by its attributes. */
    private int ownWidth;

    private int ownHeight;
    private int pixelWidth = -1;
    private int pixelHeight = -1;
    private int clientWidth;
    private int clientHeight;
    private double ratio;
    private final Map<String, String> replacedStyles = new HashMap<>();

    CanvasBox(HTMLCanvasElement canvas) {
        this.canvas = canvas;
    }

    /** Follows any change of layout or pixel ratio, and says whether there was one. */
    boolean measure() {
        boolean newWidth = canvas.getWidth() != pixelWidth;
        boolean newHeight = canvas.getHeight() != pixelHeight;
        if (newWidth || newHeight) {
            ownWidth = newWidth ? canvas.getWidth() : ownWidth;
            ownHeight = newHeight ? canvas.getHeight() : ownHeight;
            restore();
        } else if (canvas.getClientWidth() == clientWidth
                && canvas.getClientHeight() == clientHeight
                && Window.current().getDevicePixelRatio() == ratio) {
            return false;
        }
        clientWidth = canvas.getClientWidth();
        clientHeight = canvas.getClientHeight();
        ratio = Window.current().getDevicePixelRatio();
        boolean shown = clientWidth > 0 && clientHeight > 0;
        CSSStyleDeclaration style = Page.styleOf(canvas);
        width = Math.max(1, shown ? content(style, "width", "left", "right") : ownWidth);
        height = Math.max(1, shown ? content(style, "height", "top", "bottom") : ownHeight);
        double scale = Math.min(
                shown ? ratio : 1,
                Math.min(MOST_SIDE / Math.max(width, height), Math.sqrt(MOST_AREA / (width * height))));
        pixelWidth = Math.max(1, (int) (width * scale + 0.5));
        pixelHeight = Math.max(1, (int) (height * scale + 0.5));
        if ((pixelWidth != ownWidth || pixelHeight != ownHeight) && replacedStyles.isEmpty()) {
            pin(style);
        }
        resize(pixelWidth, pixelHeight);
        return true;
    }

    /** Gives the canvas back its own size and style. */
    void restore() {
        for (Map.Entry<String, String> old : replacedStyles.entrySet()) {
            canvas.getStyle().setProperty(old.getKey(), old.getValue());
        }
        replacedStyles.clear();
        resize(ownWidth, ownHeight);
    }

    /** Puts a new canvas in the old one's place, since a canvas keeps its kind of context for good. */
    void replace() {
        HTMLCanvasElement next = (HTMLCanvasElement) canvas.cloneNode(true);
        Page.replace(canvas, next);
        canvas = next;
    }

    /** Makes layout go by the canvas's own size whatever its pixels are. The page's CSS still outranks that. */
    private void pin(CSSStyleDeclaration computed) {
        if (computed.getPropertyValue("aspect-ratio").startsWith("auto")) {
            style("aspect-ratio", "auto " + ownWidth + "/" + ownHeight);
        }
        style("contain", "size");
        style("contain-intrinsic-size", ownWidth + "px " + ownHeight + "px");
    }

    private void style(String name, String value) {
        replacedStyles.put(name, canvas.getStyle().getPropertyValue(name));
        canvas.getStyle().setProperty(name, value);
    }

    private void resize(int newWidth, int newHeight) {
        if (canvas.getWidth() != newWidth || canvas.getHeight() != newHeight) {
            canvas.setWidth(newWidth);
            canvas.setHeight(newHeight);
        }
    }

    private static double content(CSSStyleDeclaration style, String size, String start, String end) {
        double length = Page.length(style, size);
        if (style.getPropertyValue("box-sizing").equals("border-box")) {
            for (String side : new String[] {start, end}) {
                length -= Page.length(style, "padding-" + side) + Page.length(style, "border-" + side + "-width");
            }
        }
        return length;
    }
}
