package dev.motes.overlay;

import dev.motes.tools.Theme;
import dev.motes.ui.Dom;
import dev.motes.ui.Drag;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.WheelEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.TextRectangle;

/** A panel in the page. */
final class PanelView {
    final Panel panel;
    private final Places places;
    private final Cost cost;
    private final HTMLElement box;
    private final Cell title;
    private final HTMLElement body;
    private final List<Part> parts = new ArrayList<>();
    private boolean shown;

    private record Part(PanelSection section, HTMLElement heading, HTMLElement list, List<RowView> rows) {}

    PanelView(Panel panel, Places places, Cost cost) {
        this.panel = panel;
        this.places = places;
        this.cost = cost;
        box = Dom.make("section", "panel", "aria-label", panel.name, "data-panel", panel.name);
        title = new Cell(Dom.add(box, "div", "title"), cost);
        body = Dom.add(box, "div", "body");
        Drag.on(title.element, () -> {
            TextRectangle start = box.getBoundingClientRect();
            TextRectangle window = places.window.getBoundingClientRect();
            // A page's CSS zoom scales the panel's pixels, and not the pointer's.
            double zoom = (double) window.getWidth() / places.window.getClientWidth();
            return (dx, dy) -> panel.moveTo(
                    (start.getLeft() - window.getLeft() + dx) / zoom, (start.getTop() - window.getTop() + dy) / zoom);
        });
    }

    /** Says whether it shows any row. */
    boolean update(Theme usual) {
        if (panel.newRows) {
            panel.newRows = false;
            build();
        }
        if (panel.newLook) {
            panel.newLook = false;
            style(panel.theme == null ? usual : panel.theme);
        }
        place();
        return shown;
    }

    /** Reads the widgets that are due, and gives the time of the next reading. */
    double refresh(double now) {
        double due = Double.POSITIVE_INFINITY;
        for (Part part : parts) {
            if (shown && !part.section.isCollapsed()) {
                for (RowView row : part.rows) {
                    due = Math.min(due, row.refresh(now, panel.get(PanelOption.INTERVAL)));
                }
            }
        }
        return due;
    }

    /** The wheel scrolls even a panel that lets clicks through. */
    void wheel(WheelEvent event) {
        if (shown && panel.get(PanelOption.CLICK_THROUGH)) {
            TextRectangle area = body.getBoundingClientRect();
            if (event.getClientX() >= area.getLeft()
                    && event.getClientX() < area.getRight()
                    && event.getClientY() >= area.getTop()
                    && event.getClientY() < area.getBottom()) {
                body.setScrollTop(body.getScrollTop() + (int) event.getDeltaY());
            }
        }
    }

    boolean dispose() {
        Dom.remove(box);
        return true;
    }

    private void build() {
        Dom.empty(body);
        parts.clear();
        for (PanelSection section : panel.sections.values()) {
            if (!section.widgets.isEmpty()) {
                HTMLElement heading =
                        Dom.button(body, "heading", section.name, () -> section.setCollapsed(!section.isCollapsed()));
                // The game keeps the focus, and so its keys.
                heading.onEvent("mousedown", Event::preventDefault);
                Dom.flag(heading, "hidden", section.name.isEmpty());
                Part part = new Part(section, heading, Dom.add(body, "div", "rows"), new ArrayList<>());
                section.widgets.forEach(widget -> part.rows.add(new RowView(part.list, widget, cost)));
                parts.add(part);
            }
        }
    }

    private void style(Theme theme) {
        theme.applyTo(box);
        panel.options.forEach((name, value) -> {
            if (value instanceof Integer number) {
                Dom.style(box, "--p-" + name, "" + number.intValue());
            } else if (value instanceof Boolean on) {
                Dom.flag(box, "data-" + name, on);
            }
        });
        Dom.style(box, "font-family", panel.get(PanelOption.FONT));
        title.write(panel.get(PanelOption.TITLE));
        Dom.flag(title.element, "data-empty", panel.get(PanelOption.TITLE).isEmpty());
        for (Part part : parts) {
            part.heading.setAttribute("aria-expanded", part.section.isCollapsed() ? "false" : "true");
            Dom.flag(part.heading, "disabled", !panel.get(PanelOption.COLLAPSIBLE));
            Dom.flag(part.list, "hidden", part.section.isCollapsed());
            part.rows.forEach(RowView::restyle);
        }
        shown = panel.get(PanelOption.VISIBLE) && !parts.isEmpty();
        Dom.flag(box, "hidden", !shown);
    }

    private void place() {
        double[] position = panel.position;
        Dom.flag(box, "data-free", position != null);
        if (position != null) {
            Dom.style(box, "--x", Dom.pixels(position[0]));
            Dom.style(box, "--y", Dom.pixels(position[1]));
        }
        places.put(box, panel.anchor);
    }
}
