package dev.motes.api;

import dev.motes.effect.Birth;
import dev.motes.effect.EffectException;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Limits;
import dev.motes.effect.internal.Expect;
import dev.motes.effect.internal.Fields;
import dev.motes.effect.internal.Keys;
import dev.motes.effect.internal.PlainJson;
import dev.motes.json.JsonWriter;
import dev.motes.stage.LiveNode;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;

/** An emitter or a group, as JavaScript holds it. */
public final class NodeHandle extends Events {
    private final LiveNode node;

    NodeHandle(LiveNode node) {
        super("finished");
        this.node = node;
        node.onFinished(() -> dispatch("finished", null));
    }

    @JSExport
    @JSProperty
    public String getPath() {
        return node.path();
    }

    @JSExport
    @JSProperty
    public String getType() {
        return Expect.nameOf(node.settings().type());
    }

    @JSExport
    @JSProperty
    public boolean isOnGpu() {
        return node.isOnGpu();
    }

    @JSExport
    public void set(JSObject values) {
        try {
            node.set(Expect.object(JsValues.toProperties(values), "an object such as {amount: 50}"));
        } catch (EffectException fault) {
            throw EffectException.in("node " + JsonWriter.excerpt(node.path()), fault);
        }
    }

    @JSExport
    public @Nullable JSObject get(JSObject name) {
        EffectNode settings = node.settings();
        return JsValues.toJs(Keys.get(settings, Keys.require(JsValues.text("name", name), settings.type(), null)));
    }

    @JSExport
    public void teleport(JSObject x, JSObject y) {
        node.teleport(JsValues.number("x", x), JsValues.number("y", y));
    }

    @JSExport
    public void restart() {
        node.restart();
    }

    @JSExport
    public void emit(JSObject particle) {
        Fields fields =
                new Fields(JsValues.toPropertiesOrNone(particle), "position", "velocity", "color", "scale", "angle");
        node.emit(new Birth(
                fields.optional("position", json -> PlainJson.vector(json, 0)),
                fields.optional("velocity", json -> PlainJson.vector(json, 0)),
                fields.optional("color", PlainJson::color),
                fields.optional("scale", Expect::number),
                fields.optional("angle", Expect::number)));
    }

    @JSExport
    public void burst(JSObject count) {
        node.burst((int) Expect.named("count", JsValues.number("count", count), 0, Limits.AMOUNT));
    }

    @JSExport
    public void setMotion(JSObject motion) {
        if (JsValues.isAbsent(motion) || JSObjects.typeOf(motion).equals("function")) {
            node.setMotion(JsValues.isAbsent(motion) ? null : new ScriptMotion(motion));
        } else {
            node.setGlslMotion(JsValues.text("motion", motion));
        }
    }

    @JSExport
    public @Nullable JSObject computeVisibilityRect(JSObject seconds) {
        return JsValues.toJs(PlainJson.write(node.computeVisibilityRect(JsValues.number("seconds", seconds))));
    }

    @JSExport
    public void remove() {
        if (!node.path().equals(".")) {
            throw new EffectException(
                    "only a root can be removed, with its whole effect. Set visible to false instead.");
        }
        node.instance().remove();
    }

    @JSExport
    public JSArray<JSArray<JSNumber>> particles() {
        JSArray<JSArray<JSNumber>> rows = new JSArray<>();
        for (double[] particle : node.particles()) {
            JSArray<JSNumber> row = new JSArray<>();
            for (double value : particle) {
                row.push(JSNumber.valueOf(value));
            }
            rows.push(row);
        }
        return rows;
    }
}
