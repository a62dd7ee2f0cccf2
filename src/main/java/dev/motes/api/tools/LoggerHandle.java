package dev.motes.api.tools;

import dev.motes.api.JsValues;
import dev.motes.browser.Scripts;
import dev.motes.effect.internal.Expect;
import dev.motes.log.Level;
import dev.motes.log.Logger;
import dev.motes.tools.internal.Capture;
import dev.motes.tools.internal.PageLogs;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.core.JSString;

/** A logger, as JavaScript holds it. */
public final class LoggerHandle {
    private final Logger logger;

    private LoggerHandle(Logger logger) {
        this.logger = logger;
    }

    /** Answers yes or no. */
    @JSFunctor
    interface Gate extends JSObject {
        boolean isOpen();
    }

    /** Its methods for the levels are plain functions, so that a call below the level converts no argument. */
    static LoggerHandle of(Logger logger) {
        LoggerHandle handle = new LoggerHandle(logger);
        for (Level level : Level.values()) {
            if (level != Level.OFF) {
                define(
                        handle,
                        Expect.nameOf(level),
                        () -> logger.isEnabled(level),
                        (arguments, callee) -> Capture.log(logger, level, arguments, callee, false));
            }
        }
        return handle;
    }

    @JSExport
    @JSProperty
    public String getName() {
        return logger.name();
    }

    @JSExport
    @JSProperty
    public JSObject getLevel() {
        return JSString.valueOf(Expect.nameOf(logger.level()));
    }

    @JSExport
    @JSProperty
    public void setLevel(JSObject level) {
        logger.setLevel(JsValues.isAbsent(level) ? null : levelOf(level));
    }

    @JSExport
    public boolean isEnabled(JSObject level) {
        return logger.isEnabled(levelOf(level));
    }

    @JSExport
    public void addAppender(Object appender) {
        logger.addAppender(Appenders.of(appender));
    }

    @JSExport
    public void removeAppender(Object appender) {
        logger.removeAppender(Appenders.of(appender));
    }

    @JSExport
    public JSPromise<JSBoolean> flush() {
        return PageLogs.promise(logger::flush);
    }

    private static Level levelOf(JSObject level) {
        return Expect.choice(JsValues.toJava(level), Level.values());
    }

    @JSBody(
            params = {"handle", "name", "isOpen", "call"},
            script =
                    "handle[name] = function log() { if (isOpen()) call(Array.prototype.slice.call(arguments), log); };")
    private static native void define(LoggerHandle handle, String name, Gate isOpen, Scripts.Call call);
}
