package dev.motes.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.e2e.harness.BrowserExtension;
import dev.motes.e2e.harness.Tab;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Loggers, appenders and capture, from JavaScript. */
@ExtendWith(BrowserExtension.class)
class LoggingIT {
    @Test
    void theConsoleGetsEachLevelInItsOwnColour(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab.expectError("game"));
        List<String> console = tools.console();
        tools.run("""
                const log = getLogger('game');
                log.debug('below the level');
                log.level = 'trace';
                for (const level of ['trace', 'debug', 'info', 'warn', 'error', 'critical']) log[level]('100%s {}', 7);""");
        assertThat(console)
                .map(line -> line.split(" ")[0])
                .containsExactly("debug", "debug", "info", "warning", "error", "error");
        assertThat(console).map(line -> line.split(" ")[2]).doesNotHaveDuplicates();
        assertThat(console.get(2)).matches("info %c%s color:\\S+ \\d+\tINFO\tgame\t100%s 7");
    }

    @Test
    void namesInheritAndArgumentsBecomeTextOnlyWhenTheLevelIsOn(Tab tab) {
        assertThat(ToolsPage.open(tab).list("""
                let asked = 0;
                const log = getLogger('game.ai'), costly = {toString: () => 'asked ' + ++asked}, loop = {};
                loop.loop = loop;
                log.debug('{}', costly);
                getLogger('game').level = 'debug';
                log.debug('{} {}', costly, {x: 1}, [2], null, undefined, 3n, loop);
                log.info({not: 'text'});
                log.level = 'off';
                log.critical('unheard');
                log.level = null;
                return [log === getLogger('game.ai'), log.level, log.isEnabled('trace'), ...heads()];"""))
                .containsExactly(
                        true,
                        "debug",
                        false,
                        "DEBUG game.ai: asked 1 {\"x\":1} [2] null undefined 3 [object Object]",
                        "INFO game.ai: {\"not\":\"text\"}");
    }

    @Test
    void aStackStartsAtTheCallerOrWhereTheErrorWasMade(Tab tab) {
        assertThat(ToolsPage.open(tab.expectError("lost")).list("""
                const tops = [], make = () => new Error('lost');
                getLogger().addAppender(callbackAppender((line, event) => tops.push(event.stack.split(' (')[0])));
                capture();
                (function logs() { getLogger().error('lost'); })();
                (function prints() { console.error('lost'); })();
                getLogger().warn('{}', make());
                getLogger().warn('lost');
                return tops;"""))
                .containsExactly("at logs", "at prints", "at make", "");
    }

    @Test
    void usersWriteTheirOwnAppendersAndEncoders(Tab tab) {
        assertThat(ToolsPage.open(tab).list("""
                const seen = [], json = ringAppender({encoder: 'json', capacity: 1}), log = getLogger('a');
                log.addAppender(json);
                log.addAppender(callbackAppender(line => seen.push(line), {
                  level: 'warn', encoder: event => event.level + '!' + event.message, flush: async () => seen.push('flushed')}));
                log.info('one');
                log.warn('two');
                const whole = await flush();
                return [whole, ...seen, ...json.lines().map(line => JSON.parse(line).message)];""")).containsExactly(true, "warn!two", "flushed", "two");
    }

    @Test
    void anAppenderThatLogsPrintsAndThrowsCannotLoop(Tab tab) {
        assertThat(ToolsPage.open(tab).list("""
                capture();
                getLogger().addAppender(callbackAppender(line => { console.log(line); getLogger().info('inner'); throw 'text'; }));
                getLogger().info('outer');
                return heads();"""))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("INFO : outer"),
                        line -> assertThat(line).isEqualTo("INFO : inner"),
                        line -> assertThat((String) line)
                                .startsWith("WARN motes: An appender failed")
                                .endsWith("text"));
    }

    @Test
    void theAsynchronousWrapperWritesLaterAndCountsWhatItDrops(Tab tab) {
        assertThat(ToolsPage.open(tab).list("""
                const seen = [], log = getLogger('a');
                let finish;
                const inner = callbackAppender(line => { seen.push(line); if (line === '4') finish(); }, {pattern: '{message}'});
                const wrapper = asyncAppender(inner, {capacity: 2});
                log.addAppender(wrapper);
                for (let i = 0; i < 5; i++) log.info(i);
                const early = seen.length;
                await new Promise(done => finish = done);
                return [early, wrapper.dropped, ...seen];"""))
                .containsExactly(0, 3, "3 lines were dropped here: they came too fast.", "3", "4");
    }

    @Test
    void theConsoleIsCapturedAndNothingShowsTwice(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab);
        List<String> console = tools.console();
        assertThat(tools.list("""
                capture();
                capture({console: true});
                console.log('a {}', 1, {b: 2});
                console.warn('careful');
                getLogger('game').info('own');
                capture({console: false});
                console.log('after');
                return heads();"""))
                .containsExactly("INFO console: a {} 1 {\"b\":2}", "WARN console: careful", "INFO game: own");
        assertThat(console).hasSize(4);
    }

    @Test
    void uncaughtErrorsAndRejectionsAreCapturedOnce(Tab tab) {
        assertThat(ToolsPage.open(tab.expectError("boom")).list("""
                capture({errors: true});
                const script = (text, type) => {
                  const told = next(window, type);
                  document.body.append(Object.assign(document.createElement('script'), {text}));
                  return told;
                };
                await script('(function thrower() { throw new TypeError("boom 1"); })()', 'error');
                await script('Promise.reject(new Error("boom 2"))', 'unhandledrejection');
                await script('throw "boom 3"', 'error');
                await script('const error = new Error("boom 4"); getLogger("game").error(error); throw error', 'error');
                return [...heads(), ring.lines()[0].split('\\n')[1].trim().split(' (')[0]];"""))
                .containsExactly(
                        "ERROR uncaught: TypeError: boom 1",
                        "ERROR uncaught: A promise was rejected: Error: boom 2",
                        "ERROR uncaught: boom 3",
                        "ERROR game: Error: boom 4",
                        "at thrower");
    }

    @Test
    void theEnginesWarningsReachTheLogAndTheConsoleOnce(Tab tab) {
        ToolsPage tools = ToolsPage.open(tab.expectError("404"));
        List<String> console = tools.console();
        assertThat(tools.list("""
                capture();
                const {loadEffect} = await import('/dist/motes.js');
                await loadEffect(new Blob(['[gd_scene format=3]\\n[ext_resource type="Texture2D" path="res://glitter.png" id="1"]\\n[node name="Sparks" type="CPUParticles2D"]\\ntexture = ExtResource("1")\\n']));
                document.body.innerHTML = '<motes-effect src="gone.tscn"></motes-effect>';
                await next(document.body.firstChild, 'error');
                await flush();
                return heads();"""))
                .satisfiesExactly(
                        line -> assertThat((String) line)
                                .startsWith("WARN motes.particles: ")
                                .contains("glitter"),
                        line -> assertThat((String) line).startsWith("WARN motes.particles: gone.tscn"));
        assertThat(console).filteredOn(line -> line.startsWith("warning")).hasSize(2);
    }

    @Test
    void mistakesAreNamed(Tab tab) {
        assertThat(ToolsPage.open(tab).list("""
                return Promise.all([
                  () => getLogger().level = 'loud',
                  () => getLogger().addAppender(line => line),
                  () => getLogger().addAppender(),
                  () => callbackAppender(),
                  () => ringAppender({capacty: 3}),
                  () => ringAppender({pattern: event => event.message}),
                  () => getLogger(class Player {}),
                  () => watchCrashes(),
                ].map(failure));"""))
                .map(String.class::cast)
                .satisfiesExactly(
                        message -> assertThat(message).contains("loud", "critical"),
                        message -> assertThat(message).contains("callbackAppender"),
                        message -> assertThat(message).contains("expected an appender"),
                        message -> assertThat(message).contains("must be a function"),
                        message -> assertThat(message).contains("capacty", "capacity"),
                        message -> assertThat(message).contains("pattern", "function"),
                        message -> assertThat(message).contains("function"),
                        message -> assertThat(message).contains("app"));
    }

    @Test
    void anErrorBringsItsCausesAlsoInACircle(Tab tab) {
        assertThat(ToolsPage.open(tab).list("""
                const ring = ringAppender({pattern: '{message}'}), log = getLogger('causes'), circle = new Error('c');
                circle.cause = circle;
                log.addAppender(ring);
                log.info(new Error('a', {cause: new TypeError('b', {cause: 404})}));
                log.info(circle);
                return [ring.lines()[0].split('\\n')[0], ring.lines()[1].split('caused by').length];""")).containsExactly("Error: a; caused by TypeError: b; caused by 404", 9);
    }
}
