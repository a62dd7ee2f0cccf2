package dev.motes.studio.model;

import dev.motes.effect.BlendMode;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Property;
import dev.motes.effect.Props;
import dev.motes.effect.Range;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A change that answers a piece of advice, where only one makes sense. */
public record Mend(String label, UnaryOperator<EffectNode> change) {
    /** Null where there is none, or where it would change nothing. */
    public static @Nullable Mend of(Property<?> property, EffectNode node) {
        return switch (property.name()) {
            case "visible" -> reset("Show it", property, node);
            case "emitting" -> reset("Turn it on", property, node);
            case "speedScale",
                    "amountRatio",
                    "rate",
                    "scaleAmount",
                    "scale",
                    "alphaCurve",
                    "colorRamp",
                    "colorInitialRamp",
                    "color",
                    "modulate",
                    "selfModulate" -> reset("Reset it", property, node);
            case "blendMode" -> new Mend("Use add", old -> old.with(Props.BLEND_MODE, BlendMode.ADD));
            case "animSpeed" -> new Mend("Play once a life", old -> old.with(Props.ANIM_SPEED, Range.of(1)));
            case "initialVelocity", "spread" ->
                new Mend("Add a velocity", old -> old.with(Props.INITIAL_VELOCITY, Range.of(60, 120)));
            default -> null;
        };
    }

    private static <T> @Nullable Mend reset(String label, Property<T> property, EffectNode node) {
        return node.get(property).equals(property.defaultValue())
                ? null
                : new Mend(label, old -> old.with(property, property.defaultValue()));
    }
}
