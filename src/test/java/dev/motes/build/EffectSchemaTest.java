package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.motes.conformance.Recording;
import dev.motes.effect.Effect;
import dev.motes.effect.EffectException;
import dev.motes.godot.SceneImport;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EffectSchemaTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(EffectSchema.text());

    @Test
    void takesEveryPresetAndWhatMotesWritesOfEveryRecordedScene() throws IOException {
        int checked = 0;
        try (DirectoryStream<Path> presets = Files.newDirectoryStream(Path.of("webapp/presets"), "*.json");
                DirectoryStream<Path> scenes = Files.newDirectoryStream(Recording.FOLDER, "*.tscn")) {
            for (Path preset : presets) {
                if (!preset.endsWith("index.json")) {
                    assertThat(SCHEMA.validate(Files.readString(preset), InputFormat.JSON))
                            .as("%s", preset)
                            .isEmpty();
                    checked++;
                }
            }
            for (Path scene : scenes) {
                String json = new SceneImport("res://scene.tscn", Files.readAllBytes(scene))
                        .effect()
                        .toJson();
                assertThat(SCHEMA.validate(json, InputFormat.JSON))
                        .as("%s", scene)
                        .isEmpty();
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(150);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"amont\": 1}",
                "{\"children\": [{\"format\": 1}]}",
                "{\"amount\": 0}",
                "{\"blendMode\": \"glow\"}",
                "{\"gravity\": [1]}",
                "{\"initialVelocity\": {\"curve\": [1]}}",
                "{\"texture\": {\"width\": 4}}",
                "{\"format\": 2}"
            })
    void refusesWhatMotesRefuses(String json) {
        assertThatThrownBy(() -> Effect.fromJson(json)).isInstanceOf(EffectException.class);
        assertThat(SCHEMA.validate(json, InputFormat.JSON)).isNotEmpty();
    }
}
