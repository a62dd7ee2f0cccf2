package dev.motes.game;

import dev.motes.game.rules.Garden;
import dev.motes.game.rules.Score;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** The title, the pause menu and the end screen. Their markup is in the page. */
final class Menus {
    private Menus() {}

    static void connect(Game game, Saved saved) {
        Page.onClick("play", game::start);
        Page.onClick("again", game::start);
        Page.onClick("restart", game::start);
        Page.onClick("hold", game::togglePause);
        Page.onClick("resume", game::togglePause);
        Page.onClick("quit", game::openTitle);
        Page.onClick("home", game::openTitle);
        Page.onClick("flare", game::flare);
        Page.element("options").appendChild(saved.optionsForm());
        saved.follow(() -> {
            Page.write("best", Page.grouped(saved.best()));
            Page.element("record").setHidden(saved.best() == 0);
            HTMLDocument.current().getBody().setClassName(saved.isCalm() ? "calm" : "");
        });
    }

    static void show(Scene scene) {
        for (Scene other : Scene.values()) {
            Page.element(other.id).setHidden(other != scene);
        }
        HTMLElement first = Page.element(scene.id).querySelector(".primary");
        (first == null ? Page.element(scene.id) : first).focus();
    }

    static void writeResult(Garden garden, int bestBefore) {
        Score score = garden.score();
        int seconds = (int) garden.time();
        Page.write("final", Page.grouped(score.points()));
        Page.write(
                "verdict",
                score.points() > bestBefore ? "A new high score!" : "High score " + Page.grouped(bestBefore));
        Page.write("lasted", seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60);
        Page.write("gathered", Page.grouped(score.sparks()));
        Page.write("longest", Page.grouped(score.longestChain()));
    }
}
