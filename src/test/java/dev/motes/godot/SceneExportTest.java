package dev.motes.godot;

import static dev.motes.godot.ExportRoundTripTest.reimport;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.motes.effect.Color;
import dev.motes.effect.Curve;
import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Gradient;
import dev.motes.effect.Props;
import dev.motes.effect.Range;
import dev.motes.effect.Rect;
import dev.motes.effect.Shape;
import dev.motes.effect.Vector;
import dev.motes.godot.SceneExport.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an export converts, and what it warns of. */
class SceneExportTest {
    /** An effect from the members of its JSON form, with single quotes for double. */
    static Effect effect(String members) {
        return Effect.fromJson(("{'format': 1, 'name': 'Root', " + members + "}").replace('\'', '"'));
    }

    static List<String> warned(SceneExport export) {
        return export.warnings().stream()
                .map(warning -> warning.node() + ":" + warning.property())
                .toList();
    }

    private static SceneExport export(Nodes nodes, String members) {
        return SceneExport.of(effect(members), nodes);
    }

    private static EffectNode back(Nodes nodes, String members) {
        SceneExport export = export(nodes, members);
        assertThat(export.warnings()).isEmpty();
        return reimport(export).root();
    }

    @Test
    void autoKeepsCpuNodesAndTheOthersConvert() {
        String two = "'children': [{'name': 'A', 'rules': 'godot4Cpu'}, {'name': 'B', 'rules': 'godot3Gpu'}]";
        assertThat(export(Nodes.AUTO, two).text())
                .contains("name=\"A\" type=\"CPUParticles2D\"", "name=\"B\" type=\"GPUParticles2D\"");
        assertThat(export(Nodes.GPU, two).text()).doesNotContain("CPUParticles2D");
        assertThat(export(Nodes.CPU, two).text()).doesNotContain("GPUParticles2D");
    }

    @Test
    void aRateBecomesAnEvenAmount() {
        EffectNode node = back(Nodes.GPU, "'rate': 30, 'lifetime': 2, 'explosiveness': 1");
        assertThat(node.get(Props.AMOUNT)).isEqualTo(60);
        assertThat(node.get(Props.EXPLOSIVENESS)).isZero();
        assertThat(back(Nodes.GPU, "'rate': 0").get(Props.EMITTING)).isFalse();
    }

    @Test
    void aRatioThinsTheAmountOfACpuNode() {
        assertThat(back(Nodes.CPU, "'amount': 80, 'amountRatio': 0.25").get(Props.AMOUNT))
                .isEqualTo(20);
        assertThat(back(Nodes.CPU, "'amount': 80, 'amountRatio': 0").get(Props.EMITTING))
                .isFalse();
    }

    @Test
    void aCpuNodesRampTakesInTheAlphaAndEmissionCurves() {
        Color middle = back(Nodes.CPU, "'colorRamp': ['#f00', '#00f'], 'alphaCurve': [1, 0], 'emissionCurve': [0, 2]")
                .get(Props.COLOR_RAMP)
                .at(0.5);
        assertThat(middle).isEqualTo(new Color(1, 0, 1, 0.5));
    }

    @Test
    void aCpuNodesRampIsNoBrighterThanItsTextureWas() {
        Gradient bright = Gradient.even(new Color(3, 0, 0, 1), new Color(0, 0, 0, 1));
        EffectNode node = EffectNode.emitter("A")
                .with(
                        Props.COLOR_RAMP,
                        new Gradient(bright.stops(), bright.interpolation(), bright.space(), 256, false));
        Gradient ramp =
                reimport(SceneExport.of(Effect.of(node), Nodes.CPU)).root().get(Props.COLOR_RAMP);
        assertThat(ramp.at(0.5).r()).isEqualTo(1);
    }

    @Test
    void aCpuNodeGetsTheCurveThatItsHueNeeds() {
        assertThat(back(Nodes.CPU, "'hueVariation': 0.2").get(Props.HUE_VARIATION))
                .isEqualTo(Range.of(0.2).over(Curve.linear(1)));
    }

    @Test
    void theAnimOffsetCurveIsRestated() {
        Range multiplied = back(Nodes.CPU, "'animOffset': {'min': 0.25, 'max': 0.25, 'curve': [0, 0.5]}")
                .get(Props.ANIM_OFFSET);
        assertThat(multiplied.min()).isEqualTo(0.25);
        assertThat(multiplied.curve().at(1)).isEqualTo(3);
        Range added = back(Nodes.GPU, "'rules': 'godot4Cpu', 'animOffset': {'min': 0.5, 'max': 0.5, 'curve': [0, 1]}")
                .get(Props.ANIM_OFFSET);
        assertThat(added.isZero()).isTrue();
        assertThat(added.curve().at(1)).isEqualTo(0.5);
    }

    @Test
    void aCpuNodeIsAsSmoothAsAnInterpolatedOne() {
        assertThat(back(Nodes.CPU, "'fixedFps': 30").get(Props.FIXED_FPS)).isZero();
        assertThat(back(Nodes.CPU, "'fixedFps': 30, 'interpolate': false").get(Props.FIXED_FPS))
                .isEqualTo(30);
    }

    @Test
    void anEmitterThatIsAlwaysDrawnIsNeverPaused() {
        assertThat(back(Nodes.GPU, "'amount': 8").get(Props.VISIBILITY_RECT).width())
                .isEqualTo(2e6);
        assertThat(back(Nodes.GPU, "'visibilityRect': [1, 2, 3, 4]").get(Props.VISIBILITY_RECT))
                .isEqualTo(new Rect(1, 2, 3, 4));
    }

    @Test
    void gravityGetsPastGodotsSpecialCases() {
        EffectNode solid = back(Nodes.GPU, "'gravity': [0, -9.8], 'particleFlagDisableZ': false");
        assertThat(solid.get(Props.DISABLE_Z)).isFalse();
        assertThat(solid.get(Props.GRAVITY).y()).isCloseTo(-9.8, within(1e-4));

        String resting = "'gravity': [0, 0], 'particleFlagAlignY': true";
        assertThat(back(Nodes.GPU, resting).get(Props.GRAVITY)).isEqualTo(new Vector(0, 0, 1e-6));
        assertThat(back(Nodes.CPU, resting).get(Props.GRAVITY)).isEqualTo(Vector.of(0, 0));
        String godots = resting + ", 'rules': 'godot4Gpu'";
        assertThat(back(Nodes.GPU, godots).get(Props.GRAVITY)).isEqualTo(Vector.of(0, 0));
        assertThat(back(Nodes.CPU, godots).get(Props.GRAVITY)).isEqualTo(Vector.of(0, -1e-6));
    }

    @ParameterizedTest
    @CsvSource({"GPU, 0.2, 0.5", "GPU, 2, 3", "CPU, 0.2, 0.5", "CPU, 2, 3"})
    void rangesSurviveOnEitherSideOfTheDefault(Nodes nodes, double min, double max) {
        assertThat(back(nodes, "'scaleAmount': [" + min + ", " + max + "]").get(Props.SCALE_AMOUNT))
                .isEqualTo(Range.of(min, max));
    }

    @Test
    void directedPointsWithoutNormalsKeepTheirVelocity() {
        assertThat(back(Nodes.GPU, "'emissionShape': 'directedPoints', 'emissionPoints': [[1, 2]]")
                        .get(Props.EMISSION_SHAPE))
                .isEqualTo(Shape.POINTS);
    }

    @Test
    void manyPointsTakeSeveralRows() {
        List<Vector> points = new ArrayList<>();
        for (int i = 0; i < 5000; i++) {
            points.add(Vector.of(i, -i));
        }
        EffectNode node =
                EffectNode.emitter("A").with(Props.EMISSION_SHAPE, Shape.POINTS).with(Props.EMISSION_POINTS, points);
        assertThat(reimport(SceneExport.of(Effect.of(node), Nodes.GPU)).root().get(Props.EMISSION_POINTS))
                .isEqualTo(points);
    }

    @Test
    void preprocessStopsShortOfGodotsExtraTick() {
        assertThat(back(Nodes.GPU, "'preprocess': 0.5").get(Props.PREPROCESS)).isStrictlyBetween(0.499, 0.5);
        assertThat(back(Nodes.GPU, "'preprocess': 0.51").get(Props.PREPROCESS)).isEqualTo(0.51);
        assertThat(back(Nodes.GPU, "'preprocess': 0.5, 'rules': 'godot4Gpu'").get(Props.PREPROCESS))
                .isEqualTo(0.5);
    }

    @Test
    void aSeedIsFixed() {
        assertThat(back(Nodes.CPU, "'seed': 4294967295").get(Props.SEED)).isEqualTo(4294967295.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    GPU | trailDivisor         | 'trailDivisor': 3
                    GPU | trailEnabled         | 'trailEnabled': true
                    GPU | rate                 | 'rate': 1.5
                    GPU | detached             | 'amount': 8, 'detached': true
                    GPU | lifetimeRandomness   | 'rules': 'godot4Cpu', 'lifetimeRandomness': 0.5
                    GPU | scaleAmount          | 'rules': 'godot3Gpu', 'scaleAmount': [-1, 1]
                    GPU | orbitVelocity        | 'orbitVelocity': 1, 'rotation': 1
                    GPU |                      | 'orbitVelocity': 1, 'rotation': 1, 'localCoords': true
                    GPU |                      | 'turbulenceEnabled': true, 'collisionMode': 'rigid', 'radialVelocity': 9
                    CPU | trailEnabled         | 'trailEnabled': true, 'trailLifetime': 1
                    CPU | turbulenceEnabled    | 'turbulenceEnabled': true, 'turbulenceInfluence': 0.5
                    CPU | collisionMode        | 'collisionMode': 'rigid', 'collisionBounce': 0.5
                    CPU | inheritVelocityRatio | 'inheritVelocityRatio': 1
                    CPU | radialVelocity       | 'radialVelocity': 9, 'velocityPivot': [1, 1]
                    CPU | amountRatio          | 'amount': 3, 'amountRatio': 0.5
                    CPU | emissionShape        | 'emissionShape': 'sphere'
                    CPU | scaleAmount          | 'scaleAmount': [-1, 1]
                    CPU | scaleAmount          | 'scaleAmount': {'curve': [1, -1]}
                    CPU | hueVariation         | 'hueVariation': 0.1, 'colorInitialRamp': ['#f00', '#00f']
                    CPU | lifetimeRandomness   | 'lifetimeRandomness': 0.5
                    CPU |                      | 'lifetimeRandomness': 0.5, 'explosiveness': 1
                    CPU |                      | 'directionalVelocity': 5, 'turbulenceNoiseScale': 2
                    """)
    void warnsOfJustWhatChangesTheLook(Nodes nodes, String property, String members) {
        assertThat(warned(export(nodes, members))).isEqualTo(property == null ? List.of() : List.of(".:" + property));
    }

    @Test
    void collidersBecomeOccludersAndAttractorsAreWarnedOf() {
        SceneExport export = export(Nodes.GPU, """
                'children': [
                  {'name': 'Ball', 'type': 'collider', 'radius': 10, 'followPointer': true},
                  {'name': 'Box', 'type': 'collider', 'shape': 'box', 'extents': [3, 2]},
                  {'name': 'Line', 'type': 'collider', 'shape': 'polygon', 'polygon': [[0, 0], [5, 6]], 'closed': false},
                  {'name': 'Pull', 'type': 'attractor', 'children': [{'name': 'Dust', 'collisionMode': 'rigid'}]}]
                """);
        assertThat(export.text())
                .contains(
                        "name=\"Ball\" type=\"LightOccluder2D\"",
                        "polygon = PackedVector2Array(10, 0, 9.914",
                        "polygon = PackedVector2Array(-3, -2, 3, -2, 3, 2, -3, 2)",
                        "closed = false\npolygon = PackedVector2Array(0, 0, 5, 6)",
                        "name=\"Pull\" type=\"Node2D\"",
                        "parent=\"Pull\"");
        assertThat(reimport(export).node("Ball").get(Props.POLYGON))
                .hasSize(48)
                .allSatisfy(
                        corner -> assertThat(Math.hypot(corner.x(), corner.y())).isCloseTo(10, within(1e-9)));
        assertThat(reimport(export).node("Line").get(Props.CLOSED)).isFalse();
        assertThat(warned(export)).containsExactly("Ball:followPointer", "Pull:type");
    }

    @Test
    void aSubEmitterIsFoundUnderItsNewName() {
        String linked = """
                'children': [
                  {'name': 'G', 'children': [{'name': 'A', 'subEmitter': '../../b.c', 'subEmitterMode': 'atEnd'}]},
                  {'name': 'b.c', 'amount': 8}]
                """;
        SceneExport gpu = export(Nodes.GPU, linked);
        assertThat(gpu.text()).contains("sub_emitter = NodePath(\"../../b_c\")", "sub_emitter_mode = 2");
        assertThat(warned(gpu)).containsExactly("G/A:subEmitterMode", "b.c:name");

        SceneExport cpu = export(Nodes.CPU, linked);
        assertThat(warned(cpu)).contains("G/A:subEmitter");
        assertThat(reimport(cpu).node("b_c").get(Props.EMITTING)).isFalse();
    }

    @Test
    void aDetachedGroupIsAPlainNode() {
        SceneExport export = export(
                Nodes.GPU, "'children': [{'name': 'N', 'detached': true, 'children': [{'name': 'A', 'amount': 8}]}]");
        assertThat(export.text()).contains("[node name=\"N\" type=\"Node\" parent=\".\"]\n\n");
        assertThat(reimport(export).node("N").get(Props.DETACHED)).isTrue();
        assertThat(export.warnings()).isEmpty();
    }

    @Test
    void namesStayDistinctAndStayText() {
        EffectNode root = EffectNode.group(
                "R\"]\n[node",
                EffectNode.emitter("a.b"),
                EffectNode.emitter("a:b"),
                EffectNode.group("火 \\", EffectNode.emitter("%@")));
        SceneExport export = SceneExport.of(Effect.of(root), Nodes.AUTO);
        Effect back = reimport(export);
        assertThat(back.root().name()).isEqualTo("R_]_[node");
        assertThat(back.nodes().keySet()).containsExactly(".", "a_b", "a_b_", "火 \\", "火 \\/__");
        assertThat(warned(export)).containsExactly(".:name", "a.b:name", "a:b:name", "火 \\/%@:name");
    }
}
