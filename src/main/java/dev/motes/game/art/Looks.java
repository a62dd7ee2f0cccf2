package dev.motes.game.art;

import dev.motes.effect.Color;
import dev.motes.effect.Curve;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Range;
import dev.motes.effect.Vector;
import dev.motes.game.rules.Spark;
import dev.motes.game.rules.Spider;
import dev.motes.game.rules.Web;
import dev.motes.stage.Stage;

/** The effects of sparks, webs and spiders, and how each follows its body. */
final class Looks {
    private Looks() {}

    static Troupe<Spark> sparks(Stage stage) {
        EffectNode star = Paint.light("Spark", 4, 1)
                .with(Props.LOCAL_COORDS, true)
                .with(Props.TEXTURE, Paint.sprite("spark"))
                .with(Props.ANGLE, Range.of(-9, 9))
                .with(Props.COLOR, Color.of("#ffc766"))
                .with(Props.SCALE_AMOUNT, Range.of(0.5, 0.75).over(Curve.linear(0.6, 1, 0.6)))
                .with(Props.ALPHA_CURVE, Curve.linear(0, 0.8, 0.6, 0));
        return new Troupe<>(stage, star, (spark, node) -> node.set(Props.MODULATE, Paint.faded(spark.glow())));
    }

    static Troupe<Web> webs(Stage stage) {
        return new Troupe<>(stage, Silk.web("Web", 520, 1.4), (web, node) -> {
            double unspun = 1 - web.spun();
            double size = web.radius() / Silk.RADIUS * (1 - unspun * unspun * 0.8);
            node.set(Props.SCALE, Vector.of(size, size)).set(Props.ROTATION, web.radius() - unspun * unspun);
        });
    }

    static Troupe<Spider> spiders(Stage stage) {
        EffectNode menace = Paint.light("Menace", 26, 0.9)
                .with(Props.TEXTURE, Paint.GLOW)
                .with(Props.INITIAL_VELOCITY, Range.of(6, 26))
                .with(Props.SCALE_AMOUNT, Range.of(0.5, 1.5).over(Paint.FADE))
                .with(Props.COLOR_RAMP, Paint.ramp("#ff2d6a88", "#8a1fd000"));
        EffectNode body = Paint.flipbook("Body", Paint.sprite("spider"), 4, 3).with(Props.SCALE_AMOUNT, Range.of(0.66));
        EffectNode tree = EffectNode.group("Spider", menace, body).with(Props.Z_INDEX, 1);
        return new Troupe<>(
                stage,
                tree,
                (spider, node) -> node.set(Props.ROTATION, spider.heading())
                        .set(Props.MODULATE, Paint.faded(spider.isScared() ? 0.45 : 1)));
    }
}
