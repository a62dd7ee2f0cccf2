package dev.motes.json;

/** Decimal numbers in text, the same on every target. */
public final class Numbers {
    private Numbers() {}

    /** The value of text such as {@code -1.5e3} or {@code .5}; NaN when it is anything else. */
    public static double parse(String text) {
        int at = skipSign(text, 0);
        int end = skipDigits(text, at);
        int digits = end - at;
        if (text.startsWith(".", end)) {
            at = end + 1;
            end = skipDigits(text, at);
            digits += end - at;
        }
        if (text.startsWith("e", end) || text.startsWith("E", end)) {
            at = skipSign(text, end + 1);
            end = skipDigits(text, at);
            digits = end > at && end - at < 5 ? digits : 0;
        }
        return digits > 0 && end == text.length() ? Double.parseDouble(text) : Double.NaN;
    }

    /** Short text that {@link #parse} reads back as the same number. Whole numbers have no point. */
    public static String format(double value) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        return Double.toString(value);
    }

    /** The value of {@code count} hexadecimal digits, at most seven; -1 when they are not there. */
    public static int hex(String text, int from, int count) {
        int value = 0;
        for (int at = from; at < from + count; at++) {
            int digit = at < text.length() ? "0123456789abcdefABCDEF".indexOf(text.charAt(at)) : -1;
            if (digit < 0) {
                return -1;
            }
            value = value << 4 | (digit < 16 ? digit : digit - 6);
        }
        return value;
    }

    /** Two hexadecimal digits. */
    public static String hexByte(int value) {
        return Integer.toHexString(0x100 | (value & 255)).substring(1);
    }

    private static int skipSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
