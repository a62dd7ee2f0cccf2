package dev.motes.godot.internal.export;

import dev.motes.effect.NodeType;
import dev.motes.effect.Property;
import dev.motes.effect.Props;
import org.jspecify.annotations.Nullable;

/**
 * Where Godot keeps a property.
 *
 * @param holder the node's property that holds the material with it, or {@link #NODE}
 * @param key its name there
 */
record Slot(String holder, String key) {
    static final String NODE = "";
    static final String PROCESS = "process_material";
    static final String CANVAS = "material";

    /** Each list holds the beginnings of Godot's names; one that ends in a dot is a whole name. */
    private static final String NOWHERE = "detached rate seed rules spread_ emission_points emission_norm emission_col"
            + " trail_div trail_size trail_col ";

    private static final String ON_GPU_NODE = "emitt amount lifetime. one_ prep speed_ expl rand fixed_ interp fract_"
            + " local_ texture self_ draw_ visib trail_ sub_emitter. collision_base ";

    private static final String CPU_LACKS = "amount_ interp emission_ring_h emission_ring_a emission_ring_c"
            + " emission_shape_ flat inherit particle_flag_d radial_v velocity_ directional scale_o alpha emission_cu"
            + " visibility trail_ sub_ turb collision attr ";

    /** Null for a property that this kind of node lacks, or that is written by rules of its own. */
    static @Nullable Slot of(Property<?> property, boolean cpu) {
        String key = property.godotName();
        if (isAmong(property, NOWHERE)
                || !property.appliesTo(NodeType.EMITTER)
                || (cpu && isAmong(property, CPU_LACKS))) {
            return null;
        }
        if (isAmong(property, "blend particles_ ")) {
            return new Slot(CANVAS, key);
        }
        if (cpu || property.appliesTo(NodeType.GROUP) || isAmong(property, ON_GPU_NODE)) {
            return new Slot(NODE, property == Props.EMISSION_BOX_EXTENTS ? "emission_rect_extents" : key);
        }
        return new Slot(PROCESS, property == Props.SCALE_AMOUNT ? "scale" : key);
    }

    /** Whether the Godot name starts with one of {@code beginnings}, each of which has a space after it. */
    static boolean isAmong(Property<?> property, String beginnings) {
        String name = property.godotName() + ".";
        for (int start = 0, end; (end = beginnings.indexOf(' ', start)) >= 0; start = end + 1) {
            if (name.startsWith(beginnings.substring(start, end))) {
                return true;
            }
        }
        return false;
    }

    /** The name of a range's {@code min}, {@code max} or {@code curve}; of the whole for "". */
    String keyOf(String part) {
        String name = part.isEmpty() ? key : key + "_" + part;
        return name.equals("turbulence_influence_curve") ? key + "_over_life" : name;
    }
}
