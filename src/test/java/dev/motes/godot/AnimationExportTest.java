package dev.motes.godot;

import static dev.motes.godot.ExportRoundTripTest.reimport;
import static dev.motes.godot.SceneExportTest.effect;
import static dev.motes.godot.SceneExportTest.warned;
import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.effect.Animation;
import dev.motes.effect.Animation.Interpolation;
import dev.motes.effect.Animation.Loop;
import dev.motes.effect.Animation.Track;
import dev.motes.effect.Effect;
import dev.motes.godot.SceneExport.Nodes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnimationExportTest {
    private static final Effect EFFECT = effect("'children': [{'name': 'A', 'amount': 8, 'spreadAlongPath': false}]");

    private static Track track(String property, Object from, Object to) {
        return new Track(
                "A",
                property,
                Interpolation.LINEAR,
                List.of(new Animation.Key(0, from, 2), new Animation.Key(0.5, to, 1)));
    }

    private static Animation animation(String name, double speed, Track... tracks) {
        return new Animation(name, "Player", 1, Loop.PING_PONG, speed, true, List.of(tracks));
    }

    private static SceneExport export(Nodes nodes, Track... tracks) {
        return SceneExport.of(EFFECT.withAnimations(List.of(animation("go", 2, tracks))), nodes);
    }

    private static List<String> paths(SceneExport export) {
        return export.text()
                .lines()
                .filter(line -> line.contains("/path = "))
                .map(line -> line.substring(line.indexOf('"') + 1, line.lastIndexOf('"')))
                .toList();
    }

    @Test
    void tracksLeadToWhereEachKindOfNodeKeepsTheProperty() {
        Track[] tracks = {
            track("scaleAmount", 1.0, 2.0),
            track("spread", 0.0, 90.0),
            track("gravity:2", 0.0, 1.0),
            track("modulate:3", 1.0, 0.0),
            track("blendMode", "mix", "add"),
            track(Animation.RESTART, true, true)
        };
        assertThat(paths(export(Nodes.GPU, tracks)))
                .containsExactly(
                        "A:process_material:scale_min",
                        "A:process_material:scale_max",
                        "A:process_material:spread",
                        "A:process_material:gravity:z",
                        "A:modulate:a",
                        "A:material:blend_mode",
                        "A");
        SceneExport cpu = export(Nodes.CPU, tracks);
        assertThat(paths(cpu))
                .containsExactly(
                        "A:scale_amount_min",
                        "A:scale_amount_max",
                        "A:spread",
                        "A:modulate:a",
                        "A:material:blend_mode",
                        "A");
        assertThat(cpu.text()).contains("type=\"CanvasItemMaterial\"", "\"method\": &\"restart\"");
        assertThat(cpu.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Nodes.class)
    void anAnimationComesBack(Nodes nodes) {
        Track[] tracks = {
            track("spread", 0.0, 90.0),
            track("initialVelocityMax", 5.0, 50.0),
            track("position:1", 0.0, 7.5),
            track("gravity", List.of(1.0, 2.0), List.of(3.0, 4.0)),
            new Track("A", "rotation", Interpolation.CUBIC, track("", 0.0, 1.0).keys()),
            new Track(
                    "A", "emitting", Interpolation.STEP, track("", true, false).keys()),
            new Track(
                    "A",
                    "blendMode",
                    Interpolation.STEP,
                    track("", "add", "mix").keys()),
            new Track("A", Animation.RESTART, Interpolation.STEP, List.of(new Animation.Key(0.25, true, 1)))
        };
        Effect back = reimport(export(nodes, tracks));
        assertThat(back.animations()).containsExactly(animation("go", 2, tracks));
        assertThat(back.warnings()).isEmpty();
    }

    @Test
    void numbersBlendAsRealsAndFlagsStep() {
        assertThat(export(Nodes.GPU, track("rotation", 0.0, 1.0), track("emitting", true, false))
                        .text())
                .contains(
                        "\"transitions\": PackedFloat32Array(2, 1),\n\"update\": 0,\n\"values\": [0.0, 1.0]",
                        "\"update\": 1,\n\"values\": [true, false]",
                        "loop_mode = 2",
                        "autoplay = \"go\"\nspeed_scale = 2");
    }

    @Test
    void aSlowerAnimationOfTheSamePlayerIsDrawnOut() {
        Track turn = track("rotation", 0.0, 1.0);
        SceneExport export = SceneExport.of(
                EFFECT.withAnimations(List.of(animation("fast", 2, turn), animation("a/slow", 0.5, turn))), Nodes.GPU);
        assertThat(export.text())
                .contains("length = 4", "\"times\": PackedFloat32Array(0, 2)", "&\"a_slow\": ")
                .containsOnlyOnce("type=\"AnimationPlayer\"");
        assertThat(warned(export)).containsExactly(".:animations");
    }

    @Test
    void whatCannotBeAnimatedIsWarnedOf() {
        SceneExport export = export(Nodes.CPU, track("amountRatio", 1.0, 0.0), track("rate", 5.0, 0.0));
        assertThat(paths(export)).isEmpty();
        assertThat(warned(export)).containsExactly("A:amountRatio", "A:rate");
        assertThat(warned(export(Nodes.GPU, track("amount", 8.0, 16.0)))).containsExactly("A:amount");
    }

    @Test
    void birthsAlongThePathAreMissedWhenAnAnimationMovesTheEmitter() {
        Effect moving = effect("'children': [{'name': 'A', 'children': [{'name': 'B', 'amount': 8}]}]")
                .withAnimations(List.of(animation("go", 1, track("position:0", 0.0, 900.0))));
        assertThat(warned(SceneExport.of(moving, Nodes.GPU))).containsExactly("A/B:spreadAlongPath");
    }
}
