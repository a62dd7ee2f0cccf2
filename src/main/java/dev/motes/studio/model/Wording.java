package dev.motes.studio.model;

import dev.motes.effect.Property;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Names from the property table, as labels. */
public final class Wording {
    /** What a section's heading says already. */
    private static final List<String> PREFIXES =
            List.of("particleFlag", "emission", "subEmitter", "turbulence", "trail", "collision");

    private static final Map<String, String> OWN = Map.ofEntries(
            Map.entry("emissionShape", "Shape"),
            Map.entry("emissionShapeOffset", "Shape offset"),
            Map.entry("emissionShapeScale", "Shape scale"),
            Map.entry("emissionCurve", "Glow"),
            Map.entry("subEmitter", "Emitter"),
            Map.entry("subEmitterMode", "When"),
            Map.entry("collisionMode", "At a collider"),
            Map.entry("trailEnabled", "Trails"),
            Map.entry("trailLifetime", "Length"),
            Map.entry("turbulenceEnabled", "Turbulence"),
            Map.entry("particlesAnimHFrames", "Columns"),
            Map.entry("particlesAnimVFrames", "Rows"),
            Map.entry("particlesAnimLoop", "Loop frames"),
            Map.entry("scaleAmount", "Size"),
            Map.entry("texture", "Sprite"),
            Map.entry("attractorInteractionEnabled", "Attractors"),
            Map.entry("fixedFps", "Fixed FPS"));

    private Wording() {}

    public static String labelOf(Property<?> property) {
        String name = property.name();
        for (String prefix : PREFIXES) {
            if (name.equals(property.name()) && name.startsWith(prefix) && name.length() > prefix.length()) {
                name = name.substring(prefix.length());
            }
        }
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            boolean capital = i > 0 && name.charAt(i) < 'a';
            words.append(capital ? " " : "").append(name.charAt(i));
        }
        return OWN.getOrDefault(property.name(), sentence(words.toString()));
    }

    public static String labelOf(Object choice) {
        return sentence(((Enum<?>) choice).name().replace('_', ' '))
                .replace("gpu", "GPU")
                .replace("cpu", "CPU");
    }

    /** Whether every word of a search is in its label, its names, its section or its help. */
    public static boolean matches(Property<?> property, String search) {
        String text = lower(String.join(
                " ", labelOf(property), property.name(), property.godotName(), property.section(), property.help()));
        String rest = lower(search).replace("colour", "color").trim() + " ";
        for (int from = 0, end; from < rest.length(); from = end + 1) {
            end = rest.indexOf(' ', from);
            if (!text.replace("colour", "color").contains(rest.substring(from, end))) {
                return false;
            }
        }
        return true;
    }

    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static String sentence(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + lower(words.substring(1));
    }
}
