package dev.motes.ui;

import dev.motes.browser.Page;
import dev.motes.json.Plain;

/** CSS colours. */
public final class Colors {
    private Colors() {}

    /** Refuses what the browser does not take for a colour. */
    public static String checked(String color) {
        if (Page.exists() && !Page.supports("color", color)) {
            throw Plain.fault("color", color, "a CSS colour");
        }
        return color;
    }
}
