package dev.motes.e2e;

import com.microsoft.playwright.Page;
import dev.motes.e2e.harness.Tab;

/** Helpers for scripts that look into an overlay. */
final class OverlayPage {
    private OverlayPage() {}

    static ToolsPage open(Tab tab) {
        return in(tab.open());
    }

    static ToolsPage in(Page page) {
        ToolsPage tools = ToolsPage.in(page);
        tools.run("""
                window.root = () => document.querySelector('[data-motes=overlay]').shadowRoot;
                window.part = selector => root().querySelector(selector);
                window.box = name => part(`[data-panel="${name}"]`).getBoundingClientRect();
                window.row = id => part(`[data-id="${id}"]`);""");
        return tools;
    }
}
