package dev.motes.e2e;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Accessibility, by axe-core. */
public final class Axe {
    private Axe() {}

    /** Each violation within an element, as its rule and where it is. */
    public static List<Object> violations(Page page, String selector) {
        try {
            page.evaluate(
                    "source => { window.axe || (0, eval)(source); }",
                    Files.readString(Path.of("e2e/node_modules/axe-core/axe.min.js")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ArrayList<>((List<?>) page.evaluate(
                "async selector => (await axe.run(selector)).violations.flatMap(rule => rule.nodes.map(node => rule.id + ' ' + node.target))",
                selector));
    }
}
