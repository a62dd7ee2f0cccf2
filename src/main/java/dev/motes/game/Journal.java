package dev.motes.game;

import dev.motes.game.rules.Event;
import dev.motes.game.rules.Garden;
import dev.motes.log.Logger;
import dev.motes.tools.Tools;

/** The game's named loggers. Their last lines go with each report, and show in the overlay. */
final class Journal {
    private static final Logger SCENES = Tools.logger("game.scenes");
    private static final Logger SCORE = Tools.logger("game.score");
    private static final Logger FIREFLY = Tools.logger("game.firefly");

    private Journal() {}

    static void entered(Scene scene, int seed) {
        SCENES.info("{}, seed {}", scene.id, seed);
    }

    static void note(Event event, Garden garden) {
        int x = (int) event.x();
        int y = (int) event.y();
        switch (event.kind()) {
            case GATHERED, BURNED -> SCORE.debug("{} points at {}, {}", event.points(), x, y);
            case MULTIPLIED -> SCORE.debug("multiplier {}", garden.score().multiplier());
            case CHARGED -> FIREFLY.debug("flare ready");
            case FLARED -> FIREFLY.info("flared at {}, {}", x, y);
            case WEBBED -> FIREFLY.info("webbed at {}, {}", x, y);
            case BITTEN -> FIREFLY.info("bitten at {}, {}", x, y);
            case WENT_OUT -> SCORE.info("{} points in {} s", garden.score().points(), (int) garden.time());
        }
    }
}
