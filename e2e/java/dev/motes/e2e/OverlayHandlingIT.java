package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Where panels and labels stand, and how keys, pointers and fingers work them. */
@ExtendWith(BrowserExtension.class)
class OverlayHandlingIT {
    @Test
    void panelsKeepToTheirAnchorsAndStayInView(Tab tab) {
        ToolsPage tools = OverlayPage.open(tab);
        assertThat(tools.list("""
                const overlay = createOverlay({preset: 'full'}), places = [];
                const panel = overlay.panel('P', {margin: 10, width: 100}).add({label: 'a', value: () => 1});
                overlay.panel('monitors', {visible: false});
                for (const anchor of 'top-left top top-right left center right bottom-left bottom bottom-right'.split(' ')) {
                  panel.set({anchor});
                  await null;
                  const {x, y, height} = box('P');
                  places.push(x + ' ' + (y - 10) / (580 - height));
                }
                panel.set({position: [690, 500]});
                overlay.panel('monitors', {visible: true, width: 500});
                return places;"""))
                .containsExactly("10 0", "350 0", "690 0", "10 0.5", "350 0.5", "690 0.5", "10 1", "350 1", "690 1");
        tools.page().setViewportSize(320, 400);
        tools.page().mouse().move(100, 100);
        tools.page().mouse().wheel(0, 150);
        tools.page().waitForFunction("part('[data-panel=monitors] .body').scrollTop > 0");
        assertThat(tools.list("return ['P', 'monitors'].flatMap(name => [box(name).right, box(name).bottom]);"))
                .containsExactly(320, 400, 312, 392);
    }

    @Test
    void clicksPassThroughButHeadingsFoldAndTitlesDrag(Tab tab) {
        ToolsPage tools = OverlayPage.open(tab);
        Page page = tools.page();
        tools.run("""
                document.body.style.height = '600px';
                window.clicks = 0;
                document.body.onclick = () => clicks++;
                window.panel = createOverlay({preset: 'none'}).panel('P', {draggable: true, position: [100, 100]});
                panel.section('S').add({label: 'a', value: () => 1});""");
        BoundingBox row = page.locator(".row").boundingBox();
        page.mouse().click(row.x + 50, row.y + 5);
        tools.run("panel.set({clickThrough: false});");
        page.mouse().click(row.x + 50, row.y + 5);
        page.locator(".heading").click();
        page.mouse().move(150, 110);
        page.mouse().down();
        page.mouse().move(200, 310);
        page.mouse().up();
        page.mouse().move(0, 0);
        assertThat(
                        tools.list(
                                "return [clicks, panel.section('S').collapsed, box('P').x, box('P').y, document.activeElement.tagName];"))
                .containsExactly(1, true, 150, 300, "BODY");
        tools.run("""
                document.documentElement.innerHTML = '<body dir=rtl>';
                document.documentElement.style.zoom = 2;
                panel.set({position: [50, 50], collapsed: []});
                await frames(2);""");
        page.mouse().move(150, 110);
        page.mouse().down();
        page.mouse().move(190, 170);
        page.mouse().up();
        assertThat(tools.list("return [box('P').x, box('P').y];")).containsExactly(140, 160);
    }

    @Test
    void keysFireOnceAndNeverWhileTyping(Tab tab) {
        ToolsPage tools = OverlayPage.open(tab);
        Page page = tools.page();
        tools.run("""
                window.told = [];
                window.overlay = createOverlay({actions: {stats: 'KeyP'}});
                overlay.panel('P', {key: 'stats', visible: false});
                overlay.addEventListener('visibility', event => told.push(event.detail.name + ' ' + event.detail.value));
                document.body.appendChild(document.createElement('div')).attachShadow({mode: 'open'}).innerHTML = '<input>';""");
        page.keyboard().down("F1");
        page.keyboard().down("F1");
        page.keyboard().up("F1");
        page.keyboard().press("Control+p");
        page.keyboard().press("p");
        tools.run("overlay.set({actions: {stats: 'o'}});");
        page.keyboard().press("p");
        page.keyboard().press("o");
        page.locator("input").pressSequentially("o");
        page.keyboard().press("F1");
        assertThat(page.locator("input").inputValue()).isEqualTo("o");
        assertThat(tools.list("""
                const touch = identifier => new Touch({identifier, target: document.body}), three = [0, 1, 2].map(touch);
                document.body.dispatchEvent(new TouchEvent('touchstart', {touches: three, changedTouches: three, bubbles: true}));
                return told;""")).containsExactly(" false", "P true", " true", "P false", " false");
    }

    @Test
    void showsOverAFullscreenCanvas(Tab tab) {
        ToolsPage tools = OverlayPage.open(tab);
        tools.run("""
                createOverlay({clickThrough: false, theme: {background: '#00ff00'}});
                const canvas = document.body.appendChild(document.createElement('canvas'));
                canvas.style.background = 'red';
                canvas.onclick = () => canvas.requestFullscreen();
                window.full = next(document, 'fullscreenchange');""");
        tools.page().mouse().click(280, 100);
        tools.run("await full; await frames(2);");
        var picture = tools.screenshot();
        assertThat(List.of(picture.getRGB(12, 60), picture.getRGB(500, 400))).containsExactly(0xff00ff00, 0xffff0000);
    }

    @Test
    void labelsFitTheirTextAndEnd(Tab tab) {
        assertThat(OverlayPage.open(tab).list("""
                setLabel('a', '<b>short');
                setLabel('b', 'a much longer one', {color: 'lime', anchor: 'top-right'});
                setLabel('c', 'gone', {seconds: 0.01});
                await frames(1);
                while (row('c')) await frames(1);
                setLabel('b', 12345678901234);
                await frames(2);
                const [a, b] = ['a', 'b'].map(id => row(id).getBoundingClientRect());
                const steps = [row('a').textContent, row('b').textContent, getComputedStyle(row('b')).color, a.left, b.right,
                  a.width < b.width && b.width < 200, Object.keys(getOverlay().values()).length];
                getOverlay().set({labels: {visible: false}});
                await null;
                return [...steps, !!row('a')];"""))
                .containsExactly("<b>short", "12345678901234", "rgb(0, 255, 0)", 8, 792, true, 0, false);
    }

    @Test
    void theExampleGameShowsItsPanel(Tab tab) {
        Page page = tab.open("/site/examples/tools.html");
        page.getByText("started with 3 lives").waitFor();
        page.keyboard().press("F2");
        assertThat(page.locator("[data-panel=Game]").isVisible()).isFalse();
        assertThat(page.locator("[data-id=windowSize]").textContent()).contains("800 × 600");
    }
}
