package dev.motes.e2e;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.motes.e2e.harness.Tab;

/** A WebGL game that paints its canvas green in every frame, with feedback around it. */
record FeedbackPage(Page page) implements ScriptedPage {
    /** In place of a collector: {@code posted} fills with the requests, and {@code status} is the answer. */
    static final String FAKE_COLLECTOR = """
            window.posted = [];
            window.answer = 201;
            window.fetch = async (url, request) => {
              posted.push({url, ...request, get json() { return JSON.parse(request.body); }});
              return new Response('{"error": "<b>No.</b>"}', {status: await answer});
            };""";

    static FeedbackPage in(Page page, String setUp) {
        ToolsPage.in(page).run("""
                window.canvas = document.body.appendChild(document.createElement('canvas'));
                const gl = canvas.getContext('webgl');
                requestAnimationFrame(function draw() {
                  gl.clearColor(0, 1, 0, 1);
                  gl.clear(gl.COLOR_BUFFER_BIT);
                  requestAnimationFrame(draw);
                });
                window.form = selector => document.querySelector('[data-motes=feedback]').shadowRoot.querySelector(selector);
                window.colorOf = async base64 => {
                  const pen = new OffscreenCanvas(1, 1).getContext('2d');
                  pen.drawImage(await createImageBitmap(new Blob([Uint8Array.from(atob(base64), c => c.charCodeAt(0))])), 0, 0);
                  return [...pen.getImageData(0, 0, 1, 1).data].map(part => Math.round(part / 255)).join('');
                };""" + setUp);
        return new FeedbackPage(page);
    }

    static FeedbackPage faked(Tab tab, String options) {
        return in(
                tab.open("/?token=secret#secret"),
                FAKE_COLLECTOR + "window.feedback = createFeedback({endpoint: '/v1/reports', " + options + "});");
    }

    /** Presses F8, and waits for the screenshot. */
    void open() {
        run("window.paused = next(feedback, 'pause');");
        page.keyboard().press("F8");
        run("await paused;");
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    void send(String description) {
        open();
        page.keyboard().insertText(description);
        button("Send").click();
    }
}
