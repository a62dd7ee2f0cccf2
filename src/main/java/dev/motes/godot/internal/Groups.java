package dev.motes.godot.internal;

import dev.motes.effect.EffectNode;
import dev.motes.effect.Filter;
import dev.motes.effect.NodeType;
import dev.motes.effect.Props;
import dev.motes.effect.Vector;

/** Reads what every node has: its transform, tint, visibility, order and filter. */
final class Groups {
    private Groups() {}

    static EffectNode read(GodotNode source, NodeType type) {
        EffectNode node = EffectNode.of(type, source.name);
        Omissions.inNode(source);
        if (!source.isCanvasItem()) {
            node = node.with(Props.DETACHED, true);
            return source.type.endsWith("3D") ? node : Properties.copy(node, Props.VISIBLE, source, "visible");
        }
        node = Binding.copy(Binding.CANVAS_ITEM, source, node);
        if (source.get("rotation_degrees") != null) {
            node = node.with(Props.ROTATION, Setting.bound(source.number("rotation_degrees", 0) / 180 * Math.PI));
        }
        // After "inherit", nearest and linear take turns: plain, with mipmaps, anisotropic.
        int filter = source.whole("texture_filter", 0, 0, 6);
        node = node.with(Props.TEXTURE_FILTER, Filter.values()[filter == 0 ? 0 : 2 - filter % 2]);
        return source.type.endsWith("2D") ? node : placeControl(node, source);
    }

    /** A Control lies at its offsets, and turns and scales about its pivot. */
    private static EffectNode placeControl(EffectNode node, GodotNode source) {
        Vector pivot = source.vector("pivot_offset", Vector.of(0, 0));
        Vector corner =
                source.vector("position", Vector.of(source.number("offset_left", 0), source.number("offset_top", 0)));
        double x = pivot.x() * node.get(Props.SCALE).x();
        double y = pivot.y() * node.get(Props.SCALE).y();
        double cos = Math.cos(node.get(Props.ROTATION));
        double sin = Math.sin(node.get(Props.ROTATION));
        return node.with(
                Props.POSITION,
                Vector.of(
                        Setting.bound(corner.x() + pivot.x() - x * cos + y * sin),
                        Setting.bound(corner.y() + pivot.y() - x * sin - y * cos)));
    }
}
