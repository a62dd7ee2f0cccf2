package dev.motes.api.tools;

import dev.motes.api.JsValues;
import dev.motes.browser.Scripts;
import dev.motes.effect.internal.Fields;
import java.util.Arrays;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSObjects;

/** Reads arguments. {@link JsValues} describes a function or a symbol in words, which must not pass for text here. */
final class Given {
    private Given() {}

    static String text(JSObject value) {
        requireData("", value);
        return JsValues.text(value);
    }

    static Fields options(JSObject options, String... keys) {
        Fields fields = JsValues.options(options, keys);
        for (String key : keys) {
            if (fields.has(key) && !key.equals("encoder") && !key.equals("flush")) {
                requireData(key + ": ", Scripts.member(options, key));
            }
        }
        return fields;
    }

    private static void requireData(String place, JSObject value) {
        if (Arrays.asList("function", "symbol", "bigint").contains(JSObjects.typeOf(value))) {
            throw new IllegalArgumentException(
                    place + "expected a plain value, but found a " + JSObjects.typeOf(value) + ".");
        }
    }
}
