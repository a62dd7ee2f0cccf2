package dev.motes.godot.internal;

import dev.motes.effect.Curve;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Limits;
import dev.motes.effect.Property;
import dev.motes.effect.Props;
import dev.motes.effect.Range;
import dev.motes.effect.ValueType;
import dev.motes.json.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads any row of {@link Props} from a Godot object, by the row's type. */
final class Properties {
    private Properties() {}

    /** The node with the value that {@code source} has under {@code key}; as it was, where there is none. */
    @SuppressWarnings("unchecked") // a property's ValueType fixes the class of its values
    static <T> EffectNode copy(EffectNode node, Property<T> property, GodotObject source, String key) {
        Object value;
        if (node.get(property) instanceof Range range) {
            value = range(property, range, source, key);
        } else {
            Setting setting = source.get(key);
            value = setting == null ? null : value(property, setting);
        }
        return value == null ? node : node.with(property, (T) value);
    }

    private static @Nullable Object value(Property<?> property, Setting setting) {
        GodotObject source = setting.owner;
        String key = setting.key;
        if ((property == Props.AMOUNT || property == Props.LIFETIME) && setting.number() <= 0) {
            source.warn(key, "Godot ignores this " + key + ". Make it positive.");
            return null;
        }
        if (property == Props.AMOUNT && setting.number() > Limits.AMOUNT) {
            throw setting.expected("at most " + Limits.AMOUNT + " particles");
        }
        return switch (property.type()) {
            case FLAG -> setting.number() != 0;
            case WHOLE -> (int) clamp(property, setting);
            case NUMBER -> clamp(property, setting);
            case CHOICE -> source.choice(key, property.choices().toArray());
            case VECTOR -> setting.vector();
            case RECT -> setting.rect();
            case COLOR -> setting.color();
            case CURVE -> Curves.read(Resource.of(setting), key, "x");
            case GRADIENT -> Gradients.ramp(Resource.of(setting));
            case SPRITE -> Sprites.read(Resource.of(setting));
            default -> null;
        };
    }

    private static Range range(Property<?> property, Range initial, GodotObject source, String key) {
        double min = initial.min();
        double max = initial.max();
        // Each end pushes the other ahead of it, so their order in the files counts.
        for (GodotObject.Layer layer : source.layers) {
            Setting low = source.get(layer, key + "_min");
            Setting high = source.get(layer, key + "_max");
            min = low == null ? min : clamp(property, low);
            max = high == null ? max : clamp(property, high);
            if (low != null && (high == null || low.offset > high.offset)) {
                max = Math.max(min, max);
            }
            min = Math.min(min, max);
        }
        String curveKey = key + "_curve";
        Resource curve = property.type() == ValueType.SPAN ? null : source.resource(curveKey);
        return new Range(
                min,
                max,
                Curves.read(curve, curveKey, "x"),
                property.type() == ValueType.RANGE_XY && Curves.hasAxes(curve)
                        ? Curves.read(curve, curveKey, "y")
                        : Curve.NONE);
    }

    private static double clamp(Property<?> property, Setting setting) {
        double value = setting.number();
        double clamped = Math.max(property.min(), Math.min(property.max(), value));
        // Godot treats these the same beyond their bounds.
        boolean same = property == Props.AMOUNT_RATIO
                || (value < 0 && (property == Props.PREPROCESS || property == Props.FIXED_FPS));
        if (clamped != value && !same) {
            setting.owner.warn(
                    setting.key,
                    "It plays as " + Numbers.format(clamped) + ". Keep it from " + Numbers.format(property.min())
                            + " to " + Numbers.format(property.max()) + ".");
        }
        return clamped;
    }
}
