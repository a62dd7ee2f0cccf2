package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Download;
import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The stored log, in the browser's own storage. */
@ExtendWith(BrowserExtension.class)
class StoredLogIT {
    private static final String START = """
            window.stored = storedLog('game', {version: '1.2', visits: 3, pattern: '{message}'});
            window.log = getLogger('game');
            log.addAppender(stored);
            window.bodies = async () => (await stored.read()).map(visit => visit.text.replace(/^#.*\\n/gm, ''));
            """;

    @Test
    void theLastVisitsSurviveReloadsWithoutAFlush(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab);
        for (int visit = 1; visit <= 4; visit++) {
            tools.run(START + "await stored.read(); log.info('visit {}', " + visit + ");");
            tools.reload();
        }
        assertThat(tools.list(START + "return bodies();")).containsExactly("visit 3\n", "visit 4\n", "");
        assertThat(tools.list("return Object.keys(localStorage);")).isEmpty();
    }

    @Test
    void linesWaitForAPageWhoseDatabaseOpens(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab);
        tools.run("IDBFactory.prototype.open = () => ({});" + START + "log.info('brief');");
        tools.reload()
                .run(
                        "IDBFactory.prototype.open = () => { throw new Error('out of order'); }; await storedLog('other').read();");
        assertThat(tools.reload().list(START + "return bodies();")).containsExactly("brief\n", "");
    }

    @Test
    void theDownloadStartsWithTheEnvironment(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab);
        tools.run(START + "log.info('größer 🎆');");
        tools.reload().run(START + "log.info('again');");
        Download download = tools.page().waitForDownload(() -> tools.run("window.text = await stored.download();"));
        assertThat(download.suggestedFilename()).isEqualTo("game.log");
        assertThat(download.path()).usingCharset("UTF-8").hasContent(tools.text("return text;"));
        assertThat(tools.text("return text;"))
                .startsWith("# started: ")
                .containsSubsequence(
                        "# version: 1.2",
                        "# browser: Mozilla",
                        "# system: ",
                        "# gpu: ",
                        "SwiftShader",
                        "# screen: 800x600",
                        "größer 🎆",
                        "again");
    }

    @Test
    void aWorkerHasAVisitOfItsOwn(Tab tab) {
        assertThat(ToolsPage.open(tab).list("""
                const source = `import {getLogger, storedLog, flush} from '${origin}/dist/motes-tools.js';
                  getLogger().addAppender(storedLog('game', {pattern: '{message}'}));
                  getLogger().info('from the worker');
                  postMessage(await flush());`;
                const worker = new Worker(URL.createObjectURL(new Blob([source], {type: 'text/javascript'})), {type: 'module'});
                await new Promise((done, fail) => Object.assign(worker, {onmessage: done, onerror: fail}));
                """ + START + "return bodies();")).containsExactly("from the worker\n", "");
    }

    @Test
    void aStoppedLogTakesNoMore(Tab tab) {
        assertThat(ToolsPage.open(tab).list(START + """
                log.info('before');
                const whole = await stopAndFlush();
                log.info('after');
                return [whole, stored === storedLog('game'), ...await bodies()];""")).containsExactly(true, true, "before\n");
    }

    @Test
    void withStorageDeniedItRunsInMemoryAndSaysSoOnce(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab.initScript(ToolsPage.DENY_STORAGE));
        assertThat(tools.list(START + "log.info('one'); hide(); log.info('two'); return bodies();"))
                .containsExactly("one\ntwo\n");
        assertThat(tools.list("return heads().filter(line => line.startsWith('WARN'));"))
                .singleElement()
                .asString()
                .contains("denies");
    }

    @Test
    void aFullDiskMarksItIncompleteOnce(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab);
        JsonObject quota = new JsonObject();
        quota.addProperty("origin", "http://" + URI.create(tools.page().url()).getAuthority());
        quota.addProperty("quotaSize", 50_000);
        tools.page().context().newCDPSession(tools.page()).send("Storage.overrideQuotaForOrigin", quota);
        assertThat(tools.list(START + """
                getLogger().removeAppender(consoleAppender());
                const noise = () => Array.from({length: 15000}, () => Math.random().toString(36).slice(2)).join('');
                log.info(noise());
                await flush();
                log.info(noise());
                return [await flush(), stored.incomplete, heads().filter(line => line.startsWith('WARN')).length];""")).containsExactly(false, true, 1);
    }
}
