package dev.motes.game.art;

import dev.motes.effect.Rect;
import dev.motes.game.rules.Arena;
import dev.motes.game.rules.Event;
import dev.motes.game.rules.Garden;
import dev.motes.game.rules.Spark;
import dev.motes.game.rules.Spider;
import dev.motes.game.rules.Web;
import dev.motes.stage.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the stage shows. It reads the game, and never changes it. */
public final class Picture {
    private final Stage stage;
    private final Bursts bursts;
    private final Troupe<Spark> sparks;
    private final Troupe<Web> webs;
    private final Troupe<Spider> spiders;
    private @Nullable Backdrop backdrop;
    private @Nullable FireflyLook firefly;
    private @Nullable Title title;
    private double time;
    private double shake;
    private boolean calm;

    public Picture(Stage stage) {
        this.stage = stage;
        bursts = new Bursts(stage);
        sparks = Looks.sparks(stage);
        webs = Looks.webs(stage);
        spiders = Looks.spiders(stage);
    }

    /** Calm stills the scenery, thins the bursts and never shakes the view. */
    public void setCalm(boolean on) {
        calm = on;
    }

    /** Fits the view and the scenery to an arena. */
    public void frame(Arena arena) {
        stage.fit(new Rect(0, 0, arena.width(), arena.height()), false);
        backdrop = new Backdrop(stage, backdrop);
    }

    /** Takes all but the scenery away. */
    public void clear() {
        sparks.show(List.of());
        webs.show(List.of());
        spiders.show(List.of());
        removeFirefly();
        if (title != null) {
            title.remove();
            title = null;
        }
    }

    /** Writes the game's name in a rectangle of the world. */
    public void openTitle(Rect place) {
        clear();
        title = new Title(stage, place);
        firefly = new FireflyLook(stage, place.x() + place.width(), place.y() + place.height() * 0.4);
        time = 0;
    }

    public void openGame(Garden garden) {
        clear();
        firefly = new FireflyLook(stage, garden.firefly().x(), garden.firefly().y());
    }

    /** Moves the scenery on, in every scene. */
    public void animate(double seconds) {
        time += seconds;
        shake = Math.max(0, shake - 26 * seconds);
        if (backdrop != null) {
            backdrop.show(time, calm);
        }
        if (title != null && firefly != null) {
            title.show(firefly, time, calm);
        }
    }

    public void show(Garden garden) {
        sparks.show(garden.sparks());
        webs.show(garden.webs());
        spiders.show(garden.spiders());
        if (firefly != null) {
            firefly.show(garden.firefly(), garden.score());
        }
        stage.setView(
                garden.arena().width() / 2 + shake * Math.sin(time * 71),
                garden.arena().height() / 2 - shake * Math.abs(Math.sin(time * 47)),
                stage.zoom());
    }

    public void show(Event event) {
        bursts.show(event, calm);
        if (!calm && (event.kind() == Event.Kind.BITTEN || event.kind() == Event.Kind.FLARED)) {
            shake = 8;
        }
        if (event.kind() == Event.Kind.WENT_OUT) {
            removeFirefly();
        }
    }

    private void removeFirefly() {
        if (firefly != null) {
            firefly.remove();
            firefly = null;
        }
    }
}
