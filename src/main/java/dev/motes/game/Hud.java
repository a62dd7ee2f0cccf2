package dev.motes.game;

import dev.motes.effect.Rect;
import dev.motes.game.rules.Event;
import dev.motes.game.rules.Garden;
import dev.motes.game.rules.Score;
import dev.motes.stage.Stage;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** The score and the meters over the garden, and the words that rise from events. */
final class Hud {
    private static final double LOW_LIGHT = 0.25;

    private final Stage stage;

    Hud(Stage stage) {
        this.stage = stage;
    }

    void show(Garden garden) {
        Score score = garden.score();
        Page.write("score", Page.grouped(score.points()));
        Page.write("multiplier", "×" + score.multiplier());
        fill("light", garden.firefly().light());
        fill("chain", score.chainLeft());
        fill("charge", score.charge());
        mark("light", "low", garden.firefly().light() < LOW_LIGHT);
        mark("flare", "ready", score.canFlare());
        mark("combo", "on", score.multiplier() > 1);
    }

    void show(Event event, Score score) {
        switch (event.kind()) {
            case GATHERED -> pop(event, "points", "+" + event.points());
            case BURNED -> pop(event, "burned", "+" + event.points());
            case MULTIPLIED -> pop(event, "multiplied", "×" + score.multiplier());
            case CHARGED -> pop(event, "charged", "Flare ready");
            case WEBBED -> pop(event, "webbed", "Webbed!");
            case BITTEN -> pop(event, "bitten", "Bitten!");
            case FLARED, WENT_OUT -> {}
        }
    }

    private void pop(Event event, String style, String text) {
        Rect shown = stage.shown();
        HTMLElement word = HTMLDocument.current().createElement("span").withText(text);
        word.setClassName(style);
        word.getStyle().setProperty("--x", (int) ((event.x() - shown.x()) * stage.zoom()) + "px");
        word.getStyle().setProperty("--y", (int) ((event.y() - shown.y()) * stage.zoom()) + "px");
        word.addEventListener("animationend", end -> word.delete());
        Page.element("words").appendChild(word);
    }

    private static void fill(String id, double share) {
        Page.element(id).setAttribute("value", Integer.toString((int) (share * 200)));
    }

    private static void mark(String id, String style, boolean on) {
        if (Page.element(id).getClassList().contains(style) != on) {
            Page.element(id).getClassList().toggle(style);
        }
    }
}
