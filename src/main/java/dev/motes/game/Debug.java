package dev.motes.game;

import dev.motes.game.rules.Body;
import dev.motes.game.rules.Firefly;
import dev.motes.game.rules.Garden;
import dev.motes.game.rules.Spark;
import dev.motes.game.rules.Spider;
import dev.motes.overlay.Anchor;
import dev.motes.overlay.LineStyle;
import dev.motes.overlay.Lines;
import dev.motes.overlay.Overlay;
import dev.motes.overlay.OverlayOptions;
import dev.motes.overlay.PanelOption;
import dev.motes.overlay.Widget;
import dev.motes.stage.Stage;
import dev.motes.tools.Tools;

/** What F1 shows: a panel of the game's values, and lines where the rules see things. */
final class Debug {
    private static final LineStyle FRIEND = LineStyle.DEFAULT.withWidth(1);
    private static final LineStyle DANGER = FRIEND.withColor("#ff5c7a");
    private static final LineStyle REACH = FRIEND.withColor("#ffd76a88");

    private final Stage stage;
    private final Overlay overlay = Overlay.create(new OverlayOptions(Game.APP, "game", false, null));
    private final Lines lines;

    Debug(Game game, Stage stage) {
        this.stage = stage;
        lines = Lines.overStage(stage.link());
        overlay.setVisible(false);
        overlay.monitors().watchStage(stage.link());
        overlay.monitors().setEnabled("particles", true);
        overlay.panel("monitors").anchor(Anchor.LEFT);
        overlay.panel("Firefly")
                .anchor(Anchor.LEFT)
                .set(PanelOption.WIDTH, 280)
                .add(Widget.text("Scene", () -> game.scene().id))
                .add(Widget.text("Seed", game::seed))
                .add(Widget.timer("Time", () -> game.garden().time()))
                .add(Widget.vector("Position", game::position))
                .add(Widget.graph("Light", () -> game.garden().firefly().light())
                        .range(0, 1))
                .add(Widget.progress("Silk", () -> game.garden().firefly().silk(), 0, 1))
                .add(Widget.text("Chain", () -> game.garden().score().chain()))
                .add(Widget.conditional("Flare", () -> game.garden().score().canFlare(), "ready", "charging"))
                .add(Widget.log("Log", Tools.logger("game"), 4));
    }

    void draw(Garden garden) {
        if (!overlay.isVisible()) {
            return;
        }
        double zoom = stage.zoom();
        lines.setTransform(
                zoom, 0, 0, zoom, -stage.shown().x() * zoom, -stage.shown().y() * zoom);
        Firefly firefly = garden.firefly();
        double x = firefly.x();
        double y = firefly.y();
        outline(firefly, FRIEND);
        lines.arrow(x, y, x + firefly.vx() / 4, y + firefly.vy() / 4, FRIEND);
        lines.circle(x, y, garden.score().canFlare() ? Garden.FLARE_REACH : Spark.REACH, REACH);
        garden.sparks().forEach(spark -> outline(spark, REACH));
        garden.webs().forEach(web -> outline(web, DANGER));
        for (Spider spider : garden.spiders()) {
            outline(spider, DANGER);
            double aheadX = spider.x() + 50 * Math.cos(spider.heading());
            double aheadY = spider.y() + 50 * Math.sin(spider.heading());
            lines.arrow(spider.x(), spider.y(), aheadX, aheadY, DANGER);
        }
    }

    private void outline(Body body, LineStyle style) {
        lines.circle(body.x(), body.y(), body.radius(), style);
    }
}
