package dev.motes.api;

import dev.motes.effect.Effect;
import dev.motes.effect.Warning;
import dev.motes.effect.internal.EffectJson;
import dev.motes.effect.internal.PlainJson;
import dev.motes.stage.Effects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSMethod;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;

/** An effect, as JavaScript holds it. */
public final class EffectHandle {
    final Effect effect;

    EffectHandle(Effect effect) {
        this.effect = effect;
    }

    @JSExport
    @JSProperty
    public JSArray<@Nullable JSObject> getWarnings() {
        JSArray<@Nullable JSObject> warnings = new JSArray<>();
        for (Warning warning : effect.warnings()) {
            warnings.push(JsValues.warning(warning));
        }
        return warnings;
    }

    @JSExport
    public @Nullable JSObject bounds() {
        return JsValues.toJs(PlainJson.write(Effects.boundsOf(effect)));
    }

    @JSExport
    @JSMethod("toJSON")
    public @Nullable JSObject toJson() {
        return JsValues.toJs(EffectJson.write(effect));
    }
}
