package dev.motes.game;

import dev.motes.game.art.Picture;
import dev.motes.game.rules.Arena;
import dev.motes.game.rules.Event;
import dev.motes.game.rules.Garden;
import dev.motes.stage.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLDocument;

/** Firefly's entry point. It moves between the scenes, and in each frame hands the rules' state to those who show it. */
public final class Game {
    /** What the settings, the log and the reports are stored under. */
    static final String APP = "firefly";

    /** The last light scatters for this long before the end screen. */
    private static final double AFTERGLOW_SECONDS = 1.4;

    private final Stage stage = Address.openStage((HTMLCanvasElement) Page.element("canvas"));
    private final @Nullable Integer fixedSeed = Address.seed();
    private final Saved saved = new Saved();
    private final Picture picture = new Picture(stage);
    private final Hud hud = new Hud(stage);
    private final Chimes chimes = new Chimes(saved);
    private final Reports reports = new Reports(this, stage);
    private final Controls controls = new Controls(this, stage);
    private final Debug debug = new Debug(this, stage);

    private Scene scene = Scene.TITLE;
    private int seed;
    private Garden garden = new Garden(seed, Arena.shaped(Page.aspect()), this::onEvent);
    private int bestBefore;
    private double afterglow;

    private Game() {}

    /** The page's module calls this once. */
    public static void main(String[] args) {
        new Game().run();
    }

    private void run() {
        Menus.connect(this, saved);
        saved.follow(() -> picture.setCalm(saved.isCalm()));
        stage.onFrame(this::onFrame);
        Window.current().addEventListener("resize", event -> onResize());
        Window.current().addEventListener("blur", event -> pause());
        HTMLDocument.current().addEventListener("visibilitychange", event -> {
            if (Page.isHidden()) {
                pause();
            }
        });
        picture.frame(garden.arena());
        openTitle();
    }

    Scene scene() {
        return scene;
    }

    Garden garden() {
        return garden;
    }

    int seed() {
        return seed;
    }

    List<Integer> position() {
        return List.of((int) garden.firefly().x(), (int) garden.firefly().y());
    }

    void openTitle() {
        enter(Scene.TITLE);
        picture.openTitle(Page.toWorld(stage, Page.element("name")));
    }

    void start() {
        seed = fixedSeed == null ? (int) (Math.random() * 1e6) : fixedSeed;
        garden = new Garden(seed, garden.arena(), this::onEvent);
        bestBefore = saved.best();
        afterglow = AFTERGLOW_SECONDS;
        chimes.wake();
        picture.openGame(garden);
        enter(Scene.GARDEN);
    }

    void flare() {
        if (scene == Scene.GARDEN) {
            garden.flare();
        }
    }

    void pause() {
        if (scene == Scene.GARDEN) {
            // The player may never come back to this tab.
            saved.offerScore(garden.score().points());
            // An open form holds the game still already, and its report is to name the garden.
            if (!reports.isOpen()) {
                enter(Scene.PAUSE);
            }
        }
    }

    void togglePause() {
        if (scene == Scene.PAUSE) {
            enter(Scene.GARDEN);
        } else {
            pause();
        }
    }

    private void enter(Scene next) {
        scene = next;
        stage.setPaused(next == Scene.PAUSE);
        controls.release();
        reports.showChoice();
        Menus.show(next);
        Journal.entered(next, seed);
    }

    private void onFrame(double seconds) {
        picture.animate(seconds);
        if (scene != Scene.GARDEN || reports.isOpen()) {
            return;
        }
        garden.play(seconds, controls.steering(garden.firefly()));
        picture.show(garden);
        hud.show(garden);
        debug.draw(garden);
        if (garden.isOver()) {
            fadeOut(seconds);
        }
    }

    private void fadeOut(double seconds) {
        saved.offerScore(garden.score().points());
        afterglow -= seconds;
        if (afterglow <= 0) {
            picture.clear();
            Menus.writeResult(garden, bestBefore);
            enter(Scene.END);
        }
    }

    private void onEvent(Event event) {
        picture.show(event);
        hud.show(event, garden.score());
        chimes.play(event, garden.score());
        Journal.note(event, garden);
    }

    private void onResize() {
        garden.reshape(Arena.shaped(Page.aspect()));
        picture.frame(garden.arena());
        if (scene == Scene.TITLE) {
            picture.openTitle(Page.toWorld(stage, Page.element("name")));
        } else if (scene != Scene.END) {
            picture.show(garden);
        }
        if (stage.isPaused()) {
            stage.step(Garden.STEP);
            stage.draw();
        }
    }
}
