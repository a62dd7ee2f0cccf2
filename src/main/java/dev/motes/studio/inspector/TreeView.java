package dev.motes.studio.inspector;

import dev.motes.effect.EffectNode;
import dev.motes.effect.NodeType;
import dev.motes.effect.Props;
import dev.motes.studio.model.Editor;
import dev.motes.studio.model.Nodes;
import dev.motes.studio.model.Reshaping;
import dev.motes.studio.model.Starters;
import dev.motes.studio.model.Wording;
import dev.motes.studio.widgets.Ui;
import dev.motes.ui.Dom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import org.teavm.jso.dom.html.TextRectangle;

/** The effect's nodes: select, add, duplicate, rename, reorder, hide and delete. */
public final class TreeView {
    private final HTMLElement list = Ui.byId("tree");
    private final Editor editor;
    private final Map<String, HTMLElement> rows = new LinkedHashMap<>();
    private String built = "";
    private String dragged = "";

    public TreeView(Editor editor) {
        this.editor = editor;
        editor.listen(change -> show());
        HTMLSelectElement add = (HTMLSelectElement) Ui.byId("add");
        add.onEvent("change", event -> {
            NodeType type = List.of(NodeType.EMITTER, NodeType.GROUP, NodeType.COLLIDER, NodeType.ATTRACTOR)
                    .get(add.getSelectedIndex() - 1);
            add.setSelectedIndex(0);
            editor.reshape(effect -> Reshaping.add(effect, editor.selected(), Starters.of(type)));
        });
        Ui.onClick("duplicate", this::duplicate);
        Ui.onClick("rename", this::rename);
        Ui.onClick("delete", this::delete);
        Ui.onClick("move-up", () -> shift(-1));
        Ui.onClick("move-down", () -> shift(1));
    }

    public void duplicate() {
        editor.reshape(effect -> Reshaping.duplicate(effect, editor.selected()));
    }

    public void delete() {
        editor.reshape(effect -> Reshaping.delete(effect, editor.selected()));
    }

    /** Moves the selected node among its siblings. */
    public void shift(int places) {
        String path = editor.selected();
        if (canShift(places)) {
            editor.reshape(effect ->
                    Reshaping.move(effect, path, Nodes.parentOf(path), Reshaping.indexOf(effect, path) + places));
        }
    }

    /** Puts the selected node into the sibling above it, or with {@code deeper} false beside its parent. */
    public void nest(boolean deeper) {
        String path = editor.selected();
        String parent = Nodes.parentOf(path);
        if (deeper && canShift(-1)) {
            EffectNode above =
                    editor.effect().node(parent).children().get(Reshaping.indexOf(editor.effect(), path) - 1);
            editor.reshape(effect -> Reshaping.move(
                    effect,
                    path,
                    EffectNode.path(parent, above.name()),
                    above.children().size()));
        } else if (!deeper && !parent.equals(".")) {
            editor.reshape(effect ->
                    Reshaping.move(effect, path, Nodes.parentOf(parent), Reshaping.indexOf(effect, parent) + 1));
        }
    }

    public void rename() {
        String path = editor.selected();
        HTMLElement row = Objects.requireNonNull(rows.get(path));
        HTMLInputElement field = Ui.input(row, "text", "Name of the node");
        field.setValue(editor.node().name());
        field.select();
        field.focus();
        field.onEvent("keydown", (KeyboardEvent event) -> {
            if (event.getKey().equals("Escape")) {
                field.setValue(editor.effect().node(path).name());
            }
            if (event.getKey().equals("Escape") || event.getKey().equals("Enter")) {
                event.preventDefault();
                row.querySelector(".name").focus();
            }
        });
        // Afterwards, when the focus has arrived wherever it goes.
        field.onEvent("blur", event -> Window.setTimeout(() -> renamed(path, field), 0));
    }

    private void renamed(String path, HTMLInputElement field) {
        String name = field.getValue().trim();
        Dom.remove(field);
        EffectNode node = editor.effect().nodes().get(path);
        if (node != null && !name.equals(node.name())) {
            editor.reshape(effect -> Reshaping.rename(effect, path, name));
        }
    }

    private boolean canShift(int places) {
        int to = Reshaping.indexOf(editor.effect(), editor.selected()) + places;
        return !editor.selected().equals(".")
                && to >= 0
                && to
                        < editor.effect()
                                .node(Nodes.parentOf(editor.selected()))
                                .children()
                                .size();
    }

    private void show() {
        boolean focused = list.querySelector(".name:focus") != null;
        StringBuilder shape = new StringBuilder(editor.effect().root().name());
        editor.effect()
                .nodes()
                .forEach((path, node) -> shape.append("//" + path + node.type().ordinal()));
        if (!shape.toString().equals(built)) {
            built = shape.toString();
            Dom.empty(list);
            rows.clear();
            editor.effect().nodes().forEach((path, node) -> rows.put(path, row(path, node)));
        }
        Set<String> warned = new HashSet<>();
        editor.effect().warnings().forEach(warning -> warned.add(Notes.ownerOf(editor.effect(), warning)));
        rows.forEach((path, row) -> {
            boolean selected = path.equals(editor.selected());
            Ui.state(row.querySelector(".name"), "aria-current", selected);
            row.querySelector(".name").setTabIndex(selected ? 0 : -1);
            row.querySelector(".tool").setTabIndex(selected ? 0 : -1);
            Ui.state(
                    row.querySelector(".tool"),
                    "aria-pressed",
                    !editor.effect().node(path).get(Props.VISIBLE));
            Dom.flag(row, "data-warned", warned.contains(path));
            if (selected && focused) {
                row.querySelector(".name").focus();
            }
        });
        Dom.flag(Ui.byId("delete"), "disabled", editor.selected().equals("."));
        Dom.flag(Ui.byId("move-up"), "disabled", !canShift(-1));
        Dom.flag(Ui.byId("move-down"), "disabled", !canShift(1));
    }

    private HTMLElement row(String path, EffectNode node) {
        HTMLElement row = Dom.add(list, "li", "", "draggable", "true");
        Dom.style(
                row,
                "--depth",
                ""
                        + (path.equals(".")
                                ? 0
                                : 1 + path.length() - path.replace("/", "").length()));
        HTMLElement name = Dom.button(row, "name", "", () -> editor.select(path));
        Ui.icon(name, Wording.lower(node.type().name()));
        Dom.text(name, "span", "", node.name());
        name.onEvent("dblclick", event -> rename());
        Ui.onArrows(name, (dx, dy) -> {
            List<String> paths = new ArrayList<>(rows.keySet());
            editor.select(paths.get(Math.max(0, Math.min(paths.size() - 1, paths.indexOf(path) + (int) dy))));
        });
        Ui.tool(row, "eye", "Hide " + node.name(), () -> {
            editor.change("visible", path, old -> old.with(Props.VISIBLE, !old.get(Props.VISIBLE)));
            editor.endGesture();
        });
        row.onEvent("dragstart", event -> dragged = path);
        row.onEvent("dragend", event -> dragged = "");
        row.onEvent("dragleave", event -> row.removeAttribute("data-drop"));
        row.onEvent("dragover", (MouseEvent event) -> {
            if (!dragged.isEmpty() && !Nodes.isWithin(path, dragged)) {
                event.preventDefault();
                TextRectangle box = row.getBoundingClientRect();
                double down = (event.getClientY() - box.getTop()) / (double) box.getHeight();
                boolean inside = path.equals(".") || (down > 0.3 && down < 0.7);
                row.setAttribute("data-drop", inside ? "inside" : down < 0.5 ? "before" : "after");
            }
        });
        row.onEvent("drop", event -> drop(row, path));
        return row;
    }

    private void drop(HTMLElement row, String target) {
        String moved = dragged;
        String where = row.getAttribute("data-drop");
        row.removeAttribute("data-drop");
        dragged = "";
        if (where != null && !moved.isEmpty()) {
            editor.reshape(effect -> {
                if (where.equals("inside")) {
                    return Reshaping.move(
                            effect,
                            moved,
                            target,
                            effect.node(target).children().size());
                }
                List<EffectNode> siblings =
                        new ArrayList<>(effect.node(Nodes.parentOf(target)).children());
                siblings.remove(effect.node(moved));
                int at = siblings.indexOf(effect.node(target)) + (where.equals("after") ? 1 : 0);
                return Reshaping.move(effect, moved, Nodes.parentOf(target), at);
            });
        }
    }
}
