package dev.motes.studio.inspector;

import dev.motes.effect.Curve;
import dev.motes.effect.Curve.Point;
import dev.motes.studio.model.Decimals;
import dev.motes.studio.widgets.Ui;
import org.teavm.jso.dom.html.HTMLElement;

/** Curves as SVG, for the graph and for the small pictures. */
final class CurvePlot {
    private static final int SAMPLES = 80;

    private CurvePlot() {}

    /** A picture in which both axes run from 0 to 100. */
    static HTMLElement plot(HTMLElement parent) {
        HTMLElement plot = Ui.svg(parent, "svg", "plot");
        plot.setAttribute("viewBox", "0 0 100 100");
        plot.setAttribute("preserveAspectRatio", "none");
        plot.setAttribute("aria-hidden", "true");
        return plot;
    }

    /** Round ends that hold the curve, and 0 and 1. */
    static double[] spanOf(Curve curve) {
        double least = 0;
        double most = 1;
        for (Point point : curve.points()) {
            least = Math.min(least, point.y());
            most = Math.max(most, point.y());
        }
        double step = Math.pow(10, Math.floor(Math.log10(most - least))) / 2;
        return new double[] {Math.floor(least / step) * step, Math.ceil(most / step) * step};
    }

    static String pathOf(Curve curve, double low, double high) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i <= SAMPLES; i++) {
            double x = (double) i / SAMPLES;
            path.append(i == 0 ? "M" : "L").append(pair(x, (high - curve.at(x)) / (high - low)));
        }
        return path.toString();
    }

    static String pair(double x, double y) {
        return Decimals.format(100 * x) + " " + Decimals.format(100 * y);
    }
}
