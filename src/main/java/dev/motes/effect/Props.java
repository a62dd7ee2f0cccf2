package dev.motes.effect;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The table of every property. Validation, JSON, the shaders' parameters, the TypeScript types and the reference page
 * all derive from it. Names, units and defaults are Godot 4's, except for {@link #TEXTURE}, {@link #FIXED_FPS} and
 * {@link #VISIBILITY_RECT}. {@link Property#help()} describes each.
 */
public final class Props {
    private static final PropertyTable TABLE = new PropertyTable();

    static {
        TABLE.section("Node", NodeType.values());
    }

    public static final Property<Vector> POSITION =
            TABLE.vector("position", 0, 0, 0, "px", "The node's place in its parent.");
    public static final Property<Double> ROTATION = TABLE.number("rotation", 0, "rad", "Turns the node clockwise.");
    public static final Property<Vector> SCALE =
            TABLE.vector("scale", 1, 1, 0, "", "Stretches the node. A particle's own size is scaleAmount.");
    public static final Property<Double> SKEW = TABLE.number("skew", 0, "rad", "Leans the node's y axis.");
    public static final Property<Boolean> VISIBLE =
            TABLE.flag("visible", true, "Off hides and pauses the node and its children.");
    public static final Property<Color> MODULATE = TABLE.color("modulate", "Tints the node and its children.");
    public static final Property<Integer> Z_INDEX = TABLE.whole("zIndex", 0, -4096, 4096, "Higher is drawn on top.");
    public static final Property<Boolean> Z_AS_RELATIVE = TABLE.flag("zAsRelative", true, "Adds the parent's zIndex.");
    public static final Property<Boolean> SHOW_BEHIND_PARENT =
            TABLE.flag("showBehindParent", false, "Draws the node before its parent.");
    public static final Property<Boolean> TOP_LEVEL =
            TABLE.flag("topLevel", false, "Ignores the ancestors' transform, tint and order.");
    public static final Property<Filter> TEXTURE_FILTER =
            TABLE.choice("textureFilter", Filter.INHERIT, Filter.values(), "Nearest keeps pixel art sharp.");

    static {
        TABLE.section("Timing", NodeType.EMITTER);
    }

    public static final Property<Boolean> EMITTING =
            TABLE.flag("emitting", true, "Whether particles are born. Turning it on fires a one-shot again.");
    public static final Property<Integer> AMOUNT =
            TABLE.whole("amount", 8, 1, Limits.AMOUNT, "Births in one lifetime.");
    public static final Property<Double> AMOUNT_RATIO =
            TABLE.fraction("amountRatio", 1, "The share of births that happen, evenly spaced.");
    public static final Property<Double> LIFETIME =
            TABLE.number("lifetime", 1, "s", "How long a particle lives.").within(0.001, 1e6);
    public static final Property<Double> LIFETIME_RANDOMNESS =
            TABLE.fraction("lifetimeRandomness", 0, "Shortens each life by up to this share.");
    public static final Property<Boolean> ONE_SHOT = TABLE.flag("oneShot", false, "Stops emitting after one lifetime.");
    public static final Property<Double> PREPROCESS = TABLE.number(
                    "preprocess", 0, "s", "Starts as if this time had passed.")
            .within(0, 1e6);
    public static final Property<Double> SPEED_SCALE =
            TABLE.number("speedScale", 1, "", "Speeds time up; 0 pauses.").within(0, 1000);
    public static final Property<Double> EXPLOSIVENESS =
            TABLE.fraction("explosiveness", 0, "Crowds births together; 1 is a burst.");
    public static final Property<Double> RANDOMNESS =
            TABLE.fraction("randomness", 0, "Makes the gaps between births uneven.");
    public static final Property<Integer> FIXED_FPS =
            TABLE.whole("fixedFps", 0, 0, 1000, "Ticks a second; 0 ticks once a frame.");
    public static final Property<Boolean> INTERPOLATE =
            TABLE.flag("interpolate", true, "Moves particles on between fixed ticks.");
    public static final Property<Boolean> FRACT_DELTA =
            TABLE.flag("fractDelta", true, "Gives each birth its own moment within a tick.");
    public static final Property<Double> INTERP_TO_END =
            TABLE.fraction("interpToEnd", 0, "Takes this share off each remaining life, every tick.");
    public static final Property<Double> SEED = TABLE.number(
                    "seed", -1, "", "Fixes the random numbers from the next start; -1 varies them.")
            .within(-1, 4294967295.0);
    public static final Property<Rules> RULES =
            TABLE.choice("rules", Rules.MOTES, Rules.values(), "Whose small habits of timing and motion to follow.");

    static {
        TABLE.section("Shape", NodeType.EMITTER);
    }

    public static final Property<Shape> EMISSION_SHAPE =
            TABLE.choice("emissionShape", Shape.POINT, Shape.values(), "Where particles are born.");
    public static final Property<Double> EMISSION_SPHERE_RADIUS =
            TABLE.number("emissionSphereRadius", 1, "px", "The sphere's radius.");
    public static final Property<Vector> EMISSION_BOX_EXTENTS =
            TABLE.vector("emissionBoxExtents", 1, 1, 0, "px", "Half the box's size.");
    public static final Property<Double> EMISSION_RING_RADIUS =
            TABLE.number("emissionRingRadius", 1, "px", "The ring's outer radius.");
    public static final Property<Double> EMISSION_RING_INNER_RADIUS =
            TABLE.number("emissionRingInnerRadius", 0, "px", "The radius of the ring's hole.");
    public static final Property<Double> EMISSION_RING_HEIGHT =
            TABLE.number("emissionRingHeight", 1, "px", "The ring's length along its axis.");
    public static final Property<Vector> EMISSION_RING_AXIS =
            TABLE.vector("emissionRingAxis", 0, 0, 1, "", "The ring's axis in 3D; z faces the viewer.");
    public static final Property<Double> EMISSION_RING_CONE_ANGLE = TABLE.number(
                    "emissionRingConeAngle", 90, "°", "Below 90 the ring narrows along its axis.")
            .within(0, 90);
    public static final Property<List<Vector>> EMISSION_POINTS =
            TABLE.list("emissionPoints", ValueType.POINTS, "The places of the two point shapes.");
    public static final Property<List<Vector>> EMISSION_NORMALS =
            TABLE.list("emissionNormals", ValueType.POINTS, "One heading for each directed point.");
    public static final Property<List<Color>> EMISSION_COLORS =
            TABLE.list("emissionColors", ValueType.COLORS, "One tint for each point.");
    public static final Property<Vector> EMISSION_SHAPE_OFFSET =
            TABLE.vector("emissionShapeOffset", 0, 0, 0, "px", "Moves the shape.");
    public static final Property<Vector> EMISSION_SHAPE_SCALE =
            TABLE.vector("emissionShapeScale", 1, 1, 1, "", "Stretches the shape.");
    public static final Property<Boolean> LOCAL_COORDS =
            TABLE.flag("localCoords", false, "Live particles move with the node.");
    public static final Property<Boolean> SPREAD_ALONG_PATH =
            TABLE.flag("spreadAlongPath", true, "Spreads a tick's births along the way that the node moved.");

    static {
        TABLE.section("Motion", NodeType.EMITTER);
    }

    public static final Property<Vector> DIRECTION = TABLE.vector("direction", 1, 0, 0, "", "The heading at birth.");
    public static final Property<Double> SPREAD =
            TABLE.number("spread", 45, "°", "How far the heading strays to each side.");
    public static final Property<Double> FLATNESS =
            TABLE.fraction("flatness", 0, "Narrows the spread; only without particleFlagDisableZ.");
    public static final Property<Vector> GRAVITY = TABLE.vector("gravity", 0, 98, 0, "px/s²", "A constant pull.");
    public static final Property<Range> INITIAL_VELOCITY = TABLE.add(
                    "initialVelocity", ValueType.SPAN, Range.of(0), "The speed at birth.")
            .in("px/s");
    public static final Property<Double> INHERIT_VELOCITY_RATIO =
            TABLE.number("inheritVelocityRatio", 0, "", "The share of the node's velocity given at birth.");
    public static final Property<Range> LINEAR_ACCEL =
            TABLE.range("linearAccel", "px/s²", "A push along the velocity.");
    public static final Property<Range> RADIAL_ACCEL =
            TABLE.range("radialAccel", "px/s²", "A push away from the node.");
    public static final Property<Range> TANGENTIAL_ACCEL =
            TABLE.range("tangentialAccel", "px/s²", "A push clockwise around the node.");
    public static final Property<Range> DAMPING = TABLE.range("damping", "px/s²", "Slows particles down.");
    public static final Property<Boolean> DAMPING_AS_FRICTION =
            TABLE.flag("particleFlagDampingAsFriction", false, "Damping grows with the square of the speed.");
    public static final Property<Range> ORBIT_VELOCITY =
            TABLE.range("orbitVelocity", "turns/s", "Circles the node anticlockwise.");
    public static final Property<Range> RADIAL_VELOCITY =
            TABLE.range("radialVelocity", "px/s", "A drift away from the pivot.");
    public static final Property<Vector> VELOCITY_PIVOT =
            TABLE.vector("velocityPivot", 0, 0, 0, "px", "The centre of radialVelocity.");
    public static final Property<Range> DIRECTIONAL_VELOCITY = TABLE.add(
                    "directionalVelocity",
                    ValueType.RANGE_XY,
                    Range.of(1),
                    "A drift along its x and y curves; nothing without them.")
            .in("px/s");
    public static final Property<Curve> VELOCITY_LIMIT_CURVE =
            TABLE.curve("velocityLimitCurve", "The top speed over life.").in("px/s");
    public static final Property<Range> ANGLE = TABLE.range("angle", "°", "Turns the sprite anticlockwise.");
    public static final Property<Range> ANGULAR_VELOCITY =
            TABLE.range("angularVelocity", "°/s", "Spins the sprite anticlockwise.");
    public static final Property<Boolean> ALIGN_Y =
            TABLE.flag("particleFlagAlignY", false, "Points the sprite's y axis along its way.");
    public static final Property<Boolean> DISABLE_Z =
            TABLE.flag("particleFlagDisableZ", true, "Off gives velocity a z part, and ignores angle and orbit.");

    static {
        TABLE.section("Look", NodeType.EMITTER);
    }

    public static final Property<Sprite> TEXTURE =
            TABLE.add("texture", ValueType.SPRITE, Sprite.DOT, "The sprite; null is a square of one pixel.");
    public static final Property<Range> SCALE_AMOUNT = TABLE.add(
            "scaleAmount", ValueType.RANGE_XY, Range.of(1), "A particle's size, as a multiple of its sprite's.");
    public static final Property<Range> SCALE_OVER_VELOCITY = TABLE.add(
                    "scaleOverVelocity",
                    ValueType.RANGE_XY,
                    Range.of(0),
                    "Scales by its curve, read at speed / (max - min).")
            .in("px/s");
    public static final Property<Color> COLOR = TABLE.color("color", "Tints every particle.");
    public static final Property<Gradient> COLOR_RAMP = TABLE.gradient("colorRamp", "A tint over life.");
    public static final Property<Gradient> COLOR_INITIAL_RAMP =
            TABLE.gradient("colorInitialRamp", "Each particle picks one tint from it.");
    public static final Property<Curve> ALPHA_CURVE = TABLE.curve("alphaCurve", "Opacity over life.");
    public static final Property<Curve> EMISSION_CURVE =
            TABLE.curve("emissionCurve", "Extra brightness over life; 1 doubles it.");
    public static final Property<Range> HUE_VARIATION = TABLE.range("hueVariation", "turns", "Shifts the hue.");
    public static final Property<Color> SELF_MODULATE =
            TABLE.color("selfModulate", "Tints this node and not its children.");
    public static final Property<BlendMode> BLEND_MODE = TABLE.choice(
            "blendMode", BlendMode.MIX, BlendMode.values(), "How particles meet what is behind; add glows.");
    public static final Property<DrawOrder> DRAW_ORDER = TABLE.choice(
            "drawOrder",
            DrawOrder.LIFETIME,
            DrawOrder.values(),
            "Which particles are on top; lifetime puts the youngest there.");
    public static final Property<Rect> VISIBILITY_RECT = TABLE.add(
                    "visibilityRect",
                    ValueType.RECT,
                    Rect.NONE,
                    "Nothing is drawn while this is off screen; null always draws.")
            .in("px");

    static {
        TABLE.section("Flipbook", NodeType.EMITTER);
    }

    public static final Property<Integer> H_FRAMES =
            TABLE.whole("particlesAnimHFrames", 1, 1, 1024, "Columns of frames in the sprite.");
    public static final Property<Integer> V_FRAMES =
            TABLE.whole("particlesAnimVFrames", 1, 1, 1024, "Rows of frames in the sprite.");
    public static final Property<Boolean> ANIM_LOOP =
            TABLE.flag("particlesAnimLoop", false, "Starts over after the last frame.");
    public static final Property<Range> ANIM_SPEED =
            TABLE.range("animSpeed", "", "Runs through the frames in one life.");
    public static final Property<Range> ANIM_OFFSET =
            TABLE.range("animOffset", "", "The first frame, from 0 to 1. Its curve is added.");

    private Props() {}

    /** Every property, in the order of the reference page. */
    public static List<Property<?>> all() {
        return Collections.unmodifiableList(TABLE.rows);
    }

    /** The property with exactly this name, if there is one. */
    public static @Nullable Property<?> named(String name) {
        return TABLE.byName.get(name);
    }

    static int count() {
        return TABLE.rows.size();
    }
}
