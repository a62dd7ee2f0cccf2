package dev.motes.studio.canvas;

import dev.motes.effect.Animation;
import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import dev.motes.effect.NodeType;
import dev.motes.effect.Props;
import dev.motes.stage.Stats;
import dev.motes.studio.model.Decimals;
import dev.motes.studio.model.Editor;
import dev.motes.studio.model.Wording;
import dev.motes.studio.widgets.Ui;
import dev.motes.ui.Dom;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.dom.html.HTMLInputElement;

/** Play, pause, step, restart, and the timeline. */
public final class Transport {
    private static final int LONGEST = 30;

    /** Text that changed in every frame could not be read, and would cost a layout each time. */
    private static final double TEXT_INTERVAL = 100;

    private final Player player;
    private final HTMLInputElement timeline = (HTMLInputElement) Ui.byId("timeline");
    private int length = 1;
    private double written;

    public Transport(Editor editor, Player player) {
        this.player = player;
        Ui.onClick("play", this::toggle);
        Ui.onClick("restart", this::restart);
        Ui.onClick("step", () -> step(1));
        timeline.onEvent("input", event -> {
            player.setPlaying(false);
            player.seek(Decimals.parse(timeline.getValue()) * Player.FRAME);
        });
        editor.listen(change -> {
            length = lengthOf(editor.effect());
            timeline.setAttribute("max", "" + 60 * length);
            Dom.style(timeline, "--seconds", "" + length);
        });
        player.onFrame(this::show);
    }

    /** Whole seconds in which the effect shows all that it does. */
    public static int lengthOf(Effect effect) {
        double seconds = 2;
        for (EffectNode node : effect.nodes().values()) {
            double speed = Math.max(0.1, node.get(Props.SPEED_SCALE));
            double lives = node.get(Props.ONE_SHOT) ? 2 - node.get(Props.EXPLOSIVENESS) : 2;
            // A particle that all but lives for ever is a prop, such as a glow.
            boolean counts = node.type() == NodeType.EMITTER && node.get(Props.LIFETIME) <= LONGEST;
            seconds = Math.max(seconds, counts ? lives * node.get(Props.LIFETIME) / speed : 0);
        }
        for (Animation animation : effect.animations()) {
            seconds = Math.max(seconds, animation.length() + 1);
        }
        return (int) Math.min(LONGEST, Math.ceil(seconds));
    }

    public void toggle() {
        player.setPlaying(!player.isPlaying());
        written = 0;
    }

    public void restart() {
        player.seek(0);
    }

    public void step(int frames) {
        player.setPlaying(false);
        player.seek(player.time() + frames * Player.FRAME);
    }

    private void show() {
        if (player.isPlaying() && Performance.now() - written < TEXT_INTERVAL) {
            return;
        }
        written = Performance.now();
        double time = player.time();
        // An endless effect runs on past the end, and the thumb goes round.
        double place = time > length + 1e-3 ? time % length : time;
        timeline.setValue("" + (int) (60 * place + 0.5));
        Dom.style(timeline, "--to", Ui.percent(place / length));
        String seconds = (int) (time + 0.005) + "."
                + Integer.toString(100 + (int) (time * 100 + 0.5) % 100).substring(1) + " s";
        Ui.say(Ui.byId("time"), seconds);
        if (!player.isPlaying()) {
            timeline.setAttribute("aria-valuetext", seconds);
        }
        Ui.byId("play").setAttribute("aria-label", player.isPlaying() ? "Pause" : "Play");
        Stats stats = player.stage().stats();
        Ui.say(
                Ui.byId("stats"),
                Decimals.count(stats.particles()) + " particles · "
                        + Wording.lower(player.stage().backend().name()));
    }
}
