package dev.motes.ui;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/**
 * An input, a list or a text area. TeaVM's own types for these are three classes, and its strict mode refuses a cast
 * from one to another.
 */
public interface Input extends JSObject {
    @JSProperty
    String getType();

    @JSProperty
    String getValue();

    @JSProperty
    void setValue(String value);

    @JSProperty
    boolean isChecked();

    @JSProperty
    void setChecked(boolean checked);

    @JSProperty
    int getSelectedIndex();

    @JSProperty
    void setSelectedIndex(int index);

    void setCustomValidity(String message);

    void reportValidity();
}
