package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings in localStorage, and their form. */
@ExtendWith(BrowserExtension.class)
class SettingsIT {
    private static final String OPEN = "window.settings = openSettings('game');";
    private static final String VALUES = """
            const values = [0, -3, 0.1 + 0.2, 2 ** 53, 1e-300, '', 'a "b"\\n🎆', true, [], [1, 'x', null, [2.5]], {},
              {a: {b: 1}}, JSON.parse('{"__proto__": 1}'), {x: 1, y: 0.1}, {x: 1, y: 2, z: 3}, {r: 1, g: 0.3, b: 0, a: 0.5}];
            const wrong = from => values.map((value, i) => [JSON.stringify(value), JSON.stringify(from.get('all', 'key' + i))])
              .filter(([given, got]) => given !== got);
            """;
    private static final String FORM = OPEN + """
            window.video = settings.declare('video', {fields: {
              volume: {default: 0.8, min: 0, max: 1, step: 0.05, label: 'Volume'},
              lives: {default: 3, min: 1, step: 1, label: 'Lives'},
              shake: {default: true, label: 'Shake'},
              name: {default: 'Player', label: '<b>Name</b>'},
              quality: {default: 'high', choices: ['low', 'high'], label: 'Quality'},
              tint: {default: {r: 1, g: 0, b: 0, a: 0.5}, label: 'Tint'},
              offset: {default: {x: 1, y: 2}, label: 'Offset'},
              secret: {default: 1, shown: false}}});
            document.body.append(video.form());
            window.shown = () => [...document.querySelectorAll('input, select')].map(input => input.type === 'checkbox' ? input.checked : input.value).join();
            window.refused = () => [...document.querySelectorAll('input:invalid')].map(input => input.ariaLabel);
            """;
    private static final String DEFAULTS = "0.8,3,true,Player,high,#ff0000,1,2";

    @Test
    void valuesComeBackAfterAReloadAsTheyWentIn(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab);
        tools.run(OPEN + VALUES + "values.forEach((value, i) => settings.set('all', 'key' + i, value));");
        assertThat(tools.reload().list(OPEN + VALUES + "return wrong(settings);"))
                .isEmpty();
        assertThat(tools.list("return [settings.persistent, openSettings('other').get('all', 'key0', 'none')];"))
                .containsExactly(true, "none");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"settings.export()", "settings.export('cfg')", "new TextEncoder().encode(settings.export('cfg'))"
            })
    void anExportIsImportedWhole(String exported, Tab tab) {
        assertThat(ToolsPage.open(tab).list(OPEN + VALUES + """
                values.forEach((value, i) => settings.set('all', 'key' + i, value));
                const other = openSettings('other');
                return [...other.import(%s), ...wrong(other)];""".formatted(exported)))
                .isEmpty();
    }

    @Test
    void whatWouldNotComeBackIsRefused(Tab tab) {
        assertThat(ToolsPage.open(tab).list(OPEN + """
                const loop = {};
                loop.a = loop.b = loop;
                return Promise.all([undefined, null, () => 1, {f() {}}, new Date(), new Map(), 1n, loop]
                  .map(value => failure(() => settings.set('a', 'b', value))));"""))
                .hasSize(8)
                .allSatisfy(message -> assertThat((String) message).startsWith("a.b: this cannot be saved"));
    }

    @Test
    void aNewReleaseMigratesWhatWasChangedAndBringsItsDefaults(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab);
        tools.run(
                OPEN
                        + "settings.declare('audio', {fields: {percent: {default: 80}, voices: {default: 8}}}).set('percent', 50);");
        assertThat(tools.reload().list(OPEN + """
                const audio = settings.declare('audio', {version: 2, fields: {volume: {default: 0.8}, voices: {default: 16}},
                  migrations: {2: old => ({volume: old.percent / 100, voices: old.voices * 2})}});
                return [audio.get('volume'), audio.get('voices'), settings.isSaved('audio', 'voices')];""")).containsExactly(0.5, 16, false);
        assertThat(tools.reload().list(OPEN + """
                settings.declare('audio', {fields: {volume: {default: 80}}}).set('volume', 70);
                return settings.keptAside().map(kept => kept.text);""")).singleElement().asString().contains("0.5");
    }

    @Test
    void aMigrationThatSpoilsASavedValueLeavesItForTheNextRelease(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab);
        tools.run(OPEN + "settings.set('audio', 'volume', 0.5);");
        String migrate = OPEN + """
                return settings.declare('audio', {version: 2, fields: {volume: {default: 0.8}},
                  migrations: {2: old => ({volume: old.%s / 2})}}).get('volume');""";
        assertThat(tools.reload().run(migrate, "misspelt")).isEqualTo(0.8);
        assertThat(tools.reload().run(migrate, "volume")).isEqualTo(0.25);
    }

    @Test
    void twoTabsHearEachOtherAndKeepTheirKeys(Tab tab) {
        ToolsPage first = ToolsPage.open(tab);
        ToolsPage second = first.sibling();
        first.run(FORM + "video.set('lives', 5);");
        second.run(FORM);
        first.run(
                "window.heard = new Promise(done => settings.addEventListener('change', event => done(event.detail)));");
        second.run("video.set('name', 'Two');");
        assertThat(first.list("return [...Object.values(await heard), shown()];"))
                .containsExactly("video", "name", "Two", true, "0.8,5,true,Two,high,#ff0000,1,2");
        assertThat(second.reload().run(FORM + "return shown();")).isEqualTo("0.8,5,true,Two,high,#ff0000,1,2");
    }

    @Test
    void theFormSavesWhatThePlayerEntersAndResets(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab);
        Page page = tools.page();
        assertThat(tools.run(FORM + "return shown();")).isEqualTo(DEFAULTS);
        page.getByLabel("Volume").press("ArrowLeft");
        page.getByLabel("Lives").fill("9");
        page.getByLabel("Shake").uncheck();
        page.getByLabel("<b>Name</b>").fill("<i>");
        page.getByLabel("Offset y").fill("-2.5");
        page.getByLabel("Offset y").blur();
        page.getByLabel("Quality").selectOption("low");
        page.getByLabel("Tint").fill("#0000ff");
        assertThat(tools.reload()
                        .list(FORM
                                + "return [shown(), video.get('tint').a, document.querySelectorAll('b, i').length];"))
                .containsExactly("0.75,9,false,<i>,low,#0000ff,1,-2.5", 0.5, 0);
        page.getByText("Reset").click();
        assertThat(tools.list("return [shown(), localStorage.length];")).containsExactly(DEFAULTS, 0);
    }

    @Test
    void theFormRefusesAtTheInputUntilItIsReset(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab);
        tools.run(FORM);
        tools.page().getByLabel("Lives").fill("0");
        tools.page().getByLabel("Offset y").fill("");
        tools.page().getByLabel("Offset y").blur();
        assertThat(tools.list("return [...refused(), localStorage.length];")).containsExactly("Lives", "Offset y", 0);
        tools.page().getByText("Reset").click();
        assertThat(tools.list("return [...refused(), shown()];")).containsExactly(DEFAULTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {ToolsPage.DENY_STORAGE, """
            for (let size = 1 << 23, key = 0; size >= 1; ) {
              try { localStorage.setItem(key++, 'x'.repeat(size)); } catch (full) { size >>= 1; }
            }"""})
    void withStorageDeniedOrFullTheyRunInMemoryAndSaySoOnce(String trouble, Tab tab) {
        ToolsPage tools = ToolsPage.open(tab.initScript(trouble));
        assertThat(tools.list(FORM + """
                video.set('lives', 4);
                video.set('name', 'Kept');
                return [shown(), settings.persistent, settings.export('cfg').includes('Kept')];""")).containsExactly("0.8,4,true,Kept,high,#ff0000,1,2", false, true);
        assertThat(tools.list("return heads();")).singleElement().asString().contains("denied or full");
    }
}
