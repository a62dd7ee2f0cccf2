package dev.motes.godot;

import static dev.motes.godot.Scenes.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.effect.Effect;
import dev.motes.effect.EffectException;
import dev.motes.effect.NodeType;
import dev.motes.effect.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The scenes that were recorded in Godot, whole and damaged. */
class RecordedScenesTest {
    private static final List<String> SCRAPS = List.of(
            "",
            "\"",
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            ",",
            "=",
            "\n",
            "\\",
            "-",
            "0",
            "9",
            ".",
            "e9",
            "e300",
            "nan",
            "null",
            "true",
            "[]",
            "SubResource(\"Curve_1\")");

    static List<Path> scenes() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/conformance"))) {
            return files.filter(file -> file.toString().endsWith(".tscn"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void importsEveryEmitterAndSurvivesJson(Path file) throws IOException {
        String text = Files.readString(file);
        SceneImport scene = new SceneImport("res://" + file.getFileName(), text.getBytes(UTF_8));
        assertThat(scene.needed()).allMatch(path -> path.matches(".*\\.(godot|import)"));
        Effect effect = scene.effect();
        assertThat(effect.nodes().values())
                .filteredOn(node -> node.type() == NodeType.EMITTER)
                .hasSize(text.split("type=\".PUParticles2D\"", -1).length - 1);
        assertThat(effect.warnings()).extracting(Warning::property).isSubsetOf("process_material");
        assertThat(Effect.fromJson(effect.toJson()).toJson()).isEqualTo(effect.toJson());
    }

    @Property(tries = 5000, seed = "4")
    void aDamagedSceneImportsOrSaysWhere(@ForAll("damaged") String text) {
        try {
            assertThat(new SceneImport("a.tscn", text.getBytes(UTF_8))
                            .effect()
                            .nodes()
                            .values())
                    .anyMatch(node -> node.type() == NodeType.EMITTER);
        } catch (EffectException fault) {
            assertThat(fault.getMessage())
                    .matches("(?s)a\\.tscn(: line \\d+, column \\d+: |: preprocess: |: amount: | has no ).*");
        }
    }

    @Provide
    Arbitrary<String> damaged() throws IOException {
        List<String> texts = new ArrayList<>();
        for (Path file : scenes()) {
            texts.add(Files.readString(file));
        }
        Arbitrary<Edit> edit = Combinators.combine(
                        Arbitraries.randomValue(Random::nextDouble),
                        Arbitraries.of(0, 0, 1, 2, 5, 30),
                        Arbitraries.of(SCRAPS))
                .as(Edit::new);
        return Combinators.combine(
                        Arbitraries.of(texts), edit.list().ofMinSize(1).ofMaxSize(2))
                .as((text, edits) -> {
                    StringBuilder out = new StringBuilder(text);
                    for (Edit each : edits) {
                        int at = (int) (each.place * out.length());
                        out.replace(at, at + each.removed, each.inserted);
                    }
                    return out.toString();
                });
    }

    private record Edit(double place, int removed, String inserted) {}
}
