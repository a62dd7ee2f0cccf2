package dev.motes.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Effects with most properties set at random, within what makes a sensible effect. */
public final class RandomEffects {
    private final Random random;
    private EffectNode node = EffectNode.emitter("Random");

    private RandomEffects(long seed) {
        random = new Random(seed * 0x9e3779b97f4a7c15L);
    }

    public static Effect of(long seed) {
        RandomEffects maker = new RandomEffects(seed);
        maker.timing();
        maker.shape();
        maker.motion();
        maker.look();
        return Effect.of(maker.node);
    }

    private void timing() {
        node = node.with(Props.AMOUNT, 20 + random.nextInt(200)).with(Props.LIFETIME, between(0.7, 3));
        node = node.with(Props.RULES, any(Rules.values()));
        maybe(Props.POSITION, vector(200));
        maybe(Props.ROTATION, between(-3, 3));
        maybe(Props.LOCAL_COORDS, true);
        maybe(Props.LIFETIME_RANDOMNESS, random.nextDouble());
        maybe(Props.AMOUNT_RATIO, between(0.3, 1));
        maybe(Props.EXPLOSIVENESS, between(0, 0.6));
        maybe(Props.RANDOMNESS, random.nextDouble());
        maybe(Props.PREPROCESS, between(0, 2));
        maybe(Props.SPEED_SCALE, between(0.5, 1.5));
        maybe(Props.FIXED_FPS, 20 + random.nextInt(60));
        maybe(Props.FRACT_DELTA, false);
        maybe(Props.INTERP_TO_END, between(0, 0.005));
    }

    private void shape() {
        node = node.with(Props.EMISSION_SHAPE, any(Shape.values()))
                .with(Props.EMISSION_SPHERE_RADIUS, between(20, 80))
                .with(Props.EMISSION_BOX_EXTENTS, Vector.of(between(20, 80), between(20, 80)))
                .with(Props.EMISSION_RING_RADIUS, between(40, 80))
                .with(Props.EMISSION_RING_INNER_RADIUS, between(0, 40))
                .with(Props.EMISSION_POINTS, List.of(vector(90), vector(90), vector(90)))
                .with(Props.EMISSION_NORMALS, List.of(vector(1), vector(1), vector(1)));
        maybe(Props.EMISSION_COLORS, List.of(color(), color(), color()));
        maybe(Props.EMISSION_RING_AXIS, new Vector(between(-1, 1), between(-1, 1), 1));
        maybe(Props.EMISSION_RING_HEIGHT, between(0, 50));
        maybe(Props.EMISSION_RING_CONE_ANGLE, between(30, 90));
        maybe(Props.EMISSION_SHAPE_OFFSET, vector(30));
        maybe(Props.EMISSION_SHAPE_SCALE, new Vector(between(0.5, 2), between(0.5, 2), 1));
    }

    private void motion() {
        node = node.with(Props.INITIAL_VELOCITY, Range.of(between(60, 100), between(100, 250)))
                .with(Props.SPREAD, between(0, 180));
        maybe(Props.DISABLE_Z, false);
        maybe(Props.FLATNESS, random.nextDouble());
        maybe(Props.DIRECTION, vector(1));
        maybe(Props.GRAVITY, vector(200));
        maybe(Props.LINEAR_ACCEL, range(0, 60));
        maybe(Props.RADIAL_ACCEL, range(0, 80));
        maybe(Props.TANGENTIAL_ACCEL, range(-60, 60));
        maybe(Props.DAMPING, range(0, 0.2));
        maybe(Props.DAMPING_AS_FRICTION, true);
        maybe(Props.ORBIT_VELOCITY, range(-0.3, 0.3));
        maybe(Props.RADIAL_VELOCITY, range(0, 80));
        maybe(Props.VELOCITY_PIVOT, vector(40));
        maybe(Props.DIRECTIONAL_VELOCITY, Range.of(20, 50).over(curve(1), curve(1)));
        maybe(Props.VELOCITY_LIMIT_CURVE, curve(300));
        maybe(Props.ANGLE, range(-180, 180));
        maybe(Props.ANGULAR_VELOCITY, range(-360, 360));
        maybe(Props.ALIGN_Y, true);
    }

    private void look() {
        maybe(Props.SCALE_AMOUNT, range(0.5, 2));
        maybe(Props.SCALE_AMOUNT, Range.of(-1, 2).over(curve(1), curve(2)));
        maybe(Props.SCALE_OVER_VELOCITY, Range.of(10, 400).over(curve(2)));
        maybe(Props.COLOR, color());
        maybe(Props.COLOR_RAMP, gradient());
        maybe(Props.COLOR_INITIAL_RAMP, gradient());
        maybe(Props.ALPHA_CURVE, curve(1));
        maybe(Props.EMISSION_CURVE, curve(1));
        maybe(Props.HUE_VARIATION, range(-0.3, 0.3));
        maybe(Props.BLEND_MODE, any(BlendMode.values()));
        maybe(Props.DRAW_ORDER, any(DrawOrder.values()));
        maybe(Props.ANIM_SPEED, range(0, 3));
        maybe(Props.ANIM_OFFSET, range(0, 1));
    }

    private <T> void maybe(Property<T> property, T value) {
        node = random.nextInt(3) == 0 ? node.with(property, value) : node;
    }

    private <T> T any(T[] values) {
        return values[random.nextInt(values.length)];
    }

    private double between(double low, double high) {
        return low + random.nextDouble() * (high - low);
    }

    private Vector vector(double reach) {
        return Vector.of(between(-reach, reach), between(-reach, reach));
    }

    private Color color() {
        return new Color(random.nextDouble(), random.nextDouble(), random.nextDouble(), between(0.3, 1));
    }

    private Range range(double low, double high) {
        double min = between(low, high);
        return Range.of(min, between(min, high)).over(random.nextBoolean() ? curve(1) : Curve.NONE);
    }

    private Curve curve(double top) {
        List<Curve.Point> points = new ArrayList<>();
        for (double x = between(0, 0.2); x < 1; x += between(0.2, 0.5)) {
            points.add(new Curve.Point(x, between(0.3, 1) * top, between(-1, 1) * top, between(-1, 1) * top));
        }
        return new Curve(points, random.nextBoolean() ? 0 : 256, Curve.DEFAULT_SAMPLES);
    }

    private Gradient gradient() {
        return new Gradient(
                List.of(
                        new Gradient.Stop(0, color()),
                        new Gradient.Stop(between(0.2, 0.8), color()),
                        new Gradient.Stop(1, color())),
                random.nextBoolean() ? Gradient.Interpolation.LINEAR : Gradient.Interpolation.CUBIC,
                any(Gradient.Space.values()),
                random.nextBoolean() ? 0 : 256,
                false);
    }
}
