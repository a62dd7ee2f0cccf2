package dev.motes.e2e;

import com.microsoft.playwright.Page;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;

/** A page in which tests run scripts. */
interface ScriptedPage {
    /** What every such script may call. */
    String COMMON = """
            window.next = (target, type) => new Promise(done => target.addEventListener(type, done, {once: true}));
            window.frames = async count => { while (count--) await new Promise(requestAnimationFrame); };
            window.failure = async action => {
              try { await action(); } catch (error) { return error instanceof Error ? error.message : 'no Error'; }
              return 'no failure';
            };""";

    Page page();

    /** Runs the body of an async function, with {@code %s} filled in. */
    default Object run(String body, Object... values) {
        return page().evaluate("async () => {" + (values.length == 0 ? body : body.formatted(values)) + "}");
    }

    default String text(String body, Object... values) {
        return (String) run(body, values);
    }

    default List<Object> list(String body, Object... values) {
        return new ArrayList<>((List<?>) run(body, values));
    }

    /** What the user sees, the page behind a canvas included. */
    default BufferedImage screenshot() {
        try {
            return ImageIO.read(new ByteArrayInputStream(page().screenshot()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
