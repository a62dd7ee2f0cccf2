package dev.motes.effect.internal;

import dev.motes.effect.Color;
import dev.motes.json.Numbers;

/** Colours as people write them. */
public final class ColorText {
    private static final String NAMES = " black#000 white#fff gray#808080 grey#808080 silver#c0c0c0 red#f00"
            + " maroon#800000 orange#ffa500 gold#ffd700 yellow#ff0 olive#808000 lime#0f0 green#008000 teal#008080"
            + " cyan#0ff aqua#0ff blue#00f navy#000080 purple#800080 violet#ee82ee magenta#f0f fuchsia#f0f"
            + " pink#ffc0cb brown#a52a2a transparent#0000 ";

    private ColorText() {}

    public static Color parse(String text) {
        String hex = text.trim();
        int named = NAMES.indexOf(" " + Names.lowerCase(hex) + "#");
        if (named >= 0) {
            hex = NAMES.substring(named + 1 + hex.length(), NAMES.indexOf(' ', named + 1 + hex.length()));
        }
        int digits = hex.length() - 1;
        int each = digits > 4 ? 2 : 1;
        boolean valid = hex.startsWith("#") && (digits == 3 * each || digits == 4 * each);
        double[] channels = {1, 1, 1, 1};
        for (int i = 0; valid && i < digits / each; i++) {
            channels[i] = Numbers.hex(hex, 1 + i * each, each) / (each == 1 ? 15.0 : 255.0);
            valid = channels[i] >= 0;
        }
        if (!valid) {
            throw Expect.fault(text, "a colour such as \"#ff8800\", \"orange\" or [1, 0.5, 0, 1]");
        }
        return new Color(channels[0], channels[1], channels[2], channels[3]);
    }
}
