package dev.motes.godot.internal;

import dev.motes.effect.Curve;
import dev.motes.effect.Limits;
import dev.motes.effect.Vector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads Curve, CurveTexture and CurveXYZTexture. */
final class Curves {
    /** A range fills in what is missing from its curve with 1. These slots do not. */
    private static final String UNFILLED =
            "alpha_curve emission_curve velocity_limit_curve scale_curve_x scale_curve_y";

    private Curves() {}

    /** Whether x and y read differently. A texture in "red" mode has nothing in its other channels. */
    static boolean hasAxes(@Nullable Resource resource) {
        return resource != null && (resource.type.equals("CurveXYZTexture") || resource.flag("texture_mode"));
    }

    /** The curve along {@code axis} of the resource in the slot {@code key}. */
    static Curve read(@Nullable Resource resource, String key, String axis) {
        if (resource == null) {
            return Curve.NONE;
        }
        if (resource.type.equals("Curve")) {
            double[] limits = limits(resource);
            return exact(resource, Paths.among(key, UNFILLED) || limits[0] != 0 || limits[1] != 1 ? 0 : 1);
        }
        boolean single = resource.type.equals("CurveTexture");
        if (!single && !resource.type.equals("CurveXYZTexture")) {
            resource.refuse("a curve");
            return Curve.NONE;
        }
        Resource curve = resource.resource(single ? "curve" : "curve_" + axis);
        if (single && axis.equals("y")) {
            return Curve.linear(0);
        }
        if (curve == null && Paths.among(key, UNFILLED)) {
            resource.warn("The " + resource.type + " has no curve, and is ignored. Give it one.");
            return Curve.NONE;
        }
        if (curve == null) {
            return Curve.linear(1);
        }
        return baked(curve, resource.whole("width", resource.isGodot3() ? 2048 : 256, 32, 4096));
    }

    private static Curve exact(Resource curve, double whenEmpty) {
        Setting data = curve.get("_data");
        List<Setting> items = data == null ? new ArrayList<>() : data.items(5, Limits.CURVE_POINTS);
        List<Curve.Point> points = new ArrayList<>();
        for (int i = 0; i < items.size(); i += 5) {
            Vector at = items.get(i).vector();
            points.add(new Curve.Point(
                    at.x(),
                    at.y(),
                    Setting.bound(items.get(i + 1).number()),
                    Setting.bound(items.get(i + 2).number())));
        }
        return points.isEmpty() ? Curve.linear(whenEmpty) : Curve.of(points);
    }

    private static Curve baked(Resource curve, int texels) {
        Curve exact = exact(curve, 0);
        int samples = curve.whole("bake_resolution", Curve.DEFAULT_SAMPLES, 1, 1000);
        double[] limits = limits(curve);
        double start = limits[2];
        double span = limits[3] - start;
        if (samples == 1) {
            return Curve.linear(exact.points().get(exact.points().size() - 1).y());
        }
        if ((start == 0 && span == 1) || span < 0.001) {
            return new Curve(exact.points(), texels, samples);
        }
        // Godot's samples span the domain, and Motes' 0 to 1. So join Godot's with lines, and sample those at each
        // texel.
        curve.conversion.spend(samples);
        double[] values = new double[samples];
        for (int i = 0; i < samples; i++) {
            values[i] = exact.at(start + span * i / (samples - 1));
        }
        List<Curve.Point> points = new ArrayList<>();
        for (Curve.Point point : Curve.linear(values).points()) {
            points.add(new Curve.Point(
                    start + span * point.x(),
                    Setting.bound(point.y()),
                    Setting.bound(point.left() / span),
                    Setting.bound(point.right() / span)));
        }
        return new Curve(points, texels, texels + 1);
    }

    /** The least and greatest value, then the ends of the domain. Before Godot 4.4 the domain was fixed. */
    private static double[] limits(Resource curve) {
        double[] limits = {curve.number("min_value", 0), curve.number("max_value", 1), 0, 1};
        Setting written = curve.get("_limits");
        int count = 0;
        for (Setting item : written == null ? new ArrayList<Setting>() : written.items(4, 1)) {
            limits[count++] = Setting.bound(item.number());
        }
        return limits;
    }
}
