package example;

import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Range;
import dev.motes.overlay.Overlay;
import dev.motes.overlay.OverlayOptions;
import dev.motes.overlay.Widget;
import dev.motes.stage.Placement;
import dev.motes.stage.Stage;
import dev.motes.stage.StageOptions;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLDocument;

/** Plays an effect, and shows the overlay. */
public final class App {
    private App() {}

    public static void main(String[] args) {
        HTMLCanvasElement canvas = (HTMLCanvasElement) HTMLDocument.current().querySelector("canvas");
        Stage stage = Stage.create(canvas, StageOptions.DEFAULT.withBackground("#000"));
        EffectNode sparks = EffectNode.emitter("Sparks").with(Props.SPREAD, 180).with(Props.INITIAL_VELOCITY, Range.of(50, 90));
        stage.add(Effect.of(sparks), Placement.at(400, 150));

        Overlay overlay = Overlay.create(OverlayOptions.DEFAULT);
        overlay.monitors().watchStage(stage.link());
        overlay.panel("App").add(Widget.text("Sparks", () -> stage.stats().particles()));
    }
}
