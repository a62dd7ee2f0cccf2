package dev.motes.studio.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;

/** A row of tabs in the page, each with a {@code data-tab}. The chosen name goes on an element, for the style sheet. */
public final class Tabs {
    private final List<HTMLElement> tabs = new ArrayList<>();
    private final Consumer<String> chosen;

    public Tabs(HTMLElement row, Consumer<String> chosen) {
        this.chosen = chosen;
        var found = row.querySelectorAll("[data-tab]");
        for (int i = 0; i < found.getLength(); i++) {
            HTMLElement tab = found.get(i).cast();
            tabs.add(tab);
            tab.onEvent("click", event -> choose(tab.getAttribute("data-tab")));
        }
    }

    public void choose(String name) {
        tabs.forEach(tab -> Ui.state(tab, "aria-pressed", name.equals(tab.getAttribute("data-tab"))));
        chosen.accept(name);
    }
}
