package dev.motes.e2e;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.motes.e2e.harness.Tab;
import java.util.ArrayList;
import java.util.List;

/** A blank page with the tools imported, and a few helpers for the scripts that tests run in it. */
record ToolsPage(Page page) implements ScriptedPage {
    /** What a browser does when the user blocks a site's data. */
    static final String DENY_STORAGE = """
            const deny = () => { throw new DOMException('Access is denied.', 'SecurityError'); };
            Object.defineProperty(window, 'localStorage', {get: deny});
            IDBFactory.prototype.open = deny;
            if (navigator.locks) navigator.locks.request = async () => deny();""";

    /** Playwright keeps every page visible, so {@code hide} plays the browser's part. */
    private static final String HELPERS = """
            async () => {
              Object.assign(window, await import('/dist/motes-tools.js'));
              window.ring = ringAppender({pattern: '{level} {name}: {message}'});
              getLogger().addAppender(ring);
              window.heads = () => ring.lines().map(line => line.split('\\n')[0]);
              window.hide = (hidden = true) => {
                Object.defineProperty(document, 'visibilityState', {value: hidden ? 'hidden' : 'visible', configurable: true});
                document.dispatchEvent(new Event('visibilitychange'));
              };
              %s
            }""".formatted(COMMON);

    static ToolsPage open(Tab tab) {
        return in(tab.open());
    }

    static ToolsPage open(BrowserContext context) {
        Page page = context.newPage();
        page.navigate("/");
        return in(page);
    }

    static ToolsPage in(Page page) {
        page.evaluate(HELPERS);
        return new ToolsPage(page);
    }

    ToolsPage reload() {
        page.reload();
        return in(page);
    }

    /** Another tab with the same storage. */
    ToolsPage sibling() {
        return open(page.context());
    }

    /** Fills, from now on, with the kind and the text of each console message. */
    List<String> console() {
        List<String> messages = new ArrayList<>();
        page.onConsoleMessage(message -> messages.add(message.type() + " " + message.text()));
        return messages;
    }
}
