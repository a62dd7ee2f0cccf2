package dev.motes.api;

import dev.motes.effect.Animation;
import dev.motes.effect.Effect;
import dev.motes.effect.internal.EffectJson;
import dev.motes.effect.internal.PlainJson;
import dev.motes.effect.internal.Tree;
import dev.motes.godot.SceneExport;
import dev.motes.stage.Effects;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSMethod;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** An effect, as JavaScript holds it. */
public final class EffectHandle {
    final Effect effect;

    EffectHandle(Effect effect) {
        this.effect = effect;
    }

    @JSExport
    @JSProperty
    public @Nullable JSObject getWarnings() {
        return JsValues.toJs(effect.warnings());
    }

    @JSExport
    @JSProperty
    public @Nullable JSObject getAnimations() {
        List<String> names = new ArrayList<>();
        for (Animation animation : effect.animations()) {
            if (!names.contains(animation.name())) {
                names.add(animation.name());
            }
        }
        return JsValues.toJs(names);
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

    @JSExport
    public @Nullable JSObject toGodot(JSObject options) {
        SceneExport scene = SceneExport.of(
                effect,
                JsValues.options(options, "nodes").choice("nodes", SceneExport.Nodes.AUTO, SceneExport.Nodes.values()));
        return JsValues.toJs(Tree.object("text", scene.text(), "warnings", scene.warnings(), "files", scene.files()));
    }
}
