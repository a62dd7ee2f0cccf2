package dev.motes.effect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the rows that {@link Props} declares, each under the last section opened. */
final class PropertyTable {
    final List<Property<?>> rows = new ArrayList<>();
    final Map<String, Property<?>> byName = new HashMap<>();
    private String section = "";
    private int nodeTypes;

    void section(String title, NodeType... types) {
        section = title;
        nodeTypes = 0;
        for (NodeType type : types) {
            nodeTypes |= 1 << type.ordinal();
        }
    }

    <T> Property<T> add(String name, ValueType type, T defaultValue, String help) {
        Property<T> property = new Property<>(rows.size(), name, type, defaultValue, help, section, nodeTypes);
        rows.add(property);
        byName.put(name, property);
        return property;
    }

    Property<Boolean> flag(String name, boolean defaultValue, String help) {
        return add(name, ValueType.FLAG, defaultValue, help);
    }

    Property<Integer> whole(String name, int defaultValue, int min, int max, String help) {
        return add(name, ValueType.WHOLE, defaultValue, help).within(min, max);
    }

    Property<Double> number(String name, double defaultValue, String unit, String help) {
        return add(name, ValueType.NUMBER, defaultValue, help).in(unit);
    }

    Property<Double> fraction(String name, double defaultValue, String help) {
        return number(name, defaultValue, "", help).within(0, 1);
    }

    Property<Vector> vector(String name, double x, double y, double z, String unit, String help) {
        return add(name, ValueType.VECTOR, new Vector(x, y, z), help).in(unit);
    }

    Property<Color> color(String name, String help) {
        return add(name, ValueType.COLOR, Color.WHITE, help);
    }

    Property<Range> range(String name, String unit, String help) {
        return add(name, ValueType.RANGE, Range.of(0), help).in(unit);
    }

    Property<Curve> curve(String name, String help) {
        return add(name, ValueType.CURVE, Curve.NONE, help);
    }

    Property<Gradient> gradient(String name, String help) {
        return add(name, ValueType.GRADIENT, Gradient.NONE, help);
    }

    <E> Property<E> choice(String name, E defaultValue, E[] choices, String help) {
        return add(name, ValueType.CHOICE, defaultValue, help).among(choices);
    }

    <E> Property<List<E>> list(String name, ValueType type, String help) {
        return add(name, type, Collections.emptyList(), help);
    }
}
