package dev.motes.build;

import org.teavm.jso.JSBody;

/** The browser's conversions between doubles and text. {@link NumberTransformer} builds them into the modules. */
public final class BrowserNumbers {
    private BrowserNumbers() {}

    /** Stands in for {@link Double#parseDouble}, for text that is known to be a decimal number. */
    public static double parse(String text) {
        return number(text);
    }

    /** Stands in for {@link Double#toString(double)}. */
    public static String format(double value) {
        if (value == 0) {
            return 1 / value < 0 ? "-0.0" : "0.0";
        }
        if (!Double.isFinite(value)) {
            return plain(value);
        }
        double size = Math.abs(value);
        return inJavaStyle(size >= 1e-3 && size < 1e7 ? plain(value) : exponential(value));
    }

    /** Java always writes a point, and writes {@code e+21} as {@code E21}. */
    static String inJavaStyle(String text) {
        int e = text.indexOf('e');
        String digits = e < 0 ? text : text.substring(0, e);
        String exponent = e < 0 ? "" : "E" + text.substring(text.charAt(e + 1) == '+' ? e + 2 : e + 1);
        return digits + (digits.indexOf('.') < 0 ? ".0" : "") + exponent;
    }

    @JSBody(params = "text", script = "return Number(text);")
    private static native double number(String text);

    @JSBody(params = "value", script = "return String(value);")
    private static native String plain(double value);

    @JSBody(params = "value", script = "return value.toExponential();")
    private static native String exponential(double value);
}
