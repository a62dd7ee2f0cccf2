package dev.motes.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EffectJsonTest {
    @Test
    void readsAsAPersonWouldWrite() {
        EffectNode node = Effect.fromJson("""
                {amount: 200, initialVelocity: {min: 50, max: 90}, color: 'orange', blendMode: 'add',
                 scaleAmount: {max: 3, curve: [1, 0]}, colorRamp: ['#fff', [0.8, '#f000']], gravity: {x: 1, y: 2}}""").root();
        assertThat(node.get(Props.AMOUNT)).isEqualTo(200);
        assertThat(node.get(Props.INITIAL_VELOCITY)).isEqualTo(Range.of(50, 90));
        assertThat(node.get(Props.COLOR)).isEqualTo(new Color(1, 165 / 255.0, 0, 1));
        assertThat(node.get(Props.BLEND_MODE)).isEqualTo(BlendMode.ADD);
        assertThat(node.get(Props.SCALE_AMOUNT)).isEqualTo(Range.of(1, 3).over(Curve.linear(1, 0)));
        assertThat(node.get(Props.COLOR_RAMP).at(0.4)).isEqualTo(new Color(1, 0.5, 0.5, 0.5));
        assertThat(node.get(Props.GRAVITY)).isEqualTo(Vector.of(1, 2));
    }

    @Test
    void acceptsGodotsSpelling() {
        EffectNode node = Effect.fromJson(
                        "{one_shot: true, initial_velocity_min: 5, scale_max: 4, emission_shape: 3, draw_order: 'reverse_lifetime'}")
                .root();
        assertThat(node.get(Props.ONE_SHOT)).isTrue();
        assertThat(node.get(Props.INITIAL_VELOCITY)).isEqualTo(Range.of(5));
        assertThat(node.get(Props.SCALE_AMOUNT)).isEqualTo(Range.of(1, 4));
        assertThat(node.get(Props.EMISSION_SHAPE)).isEqualTo(Shape.BOX);
        assertThat(node.get(Props.DRAW_ORDER)).isEqualTo(DrawOrder.REVERSE_LIFETIME);
    }

    @Test
    void scaleIsTheNodesAsAPairAndTheParticlesOtherwise() {
        assertThat(Effect.fromJson("{scale: [2, 3]}").root().get(Props.SCALE)).isEqualTo(Vector.of(2, 3));
        assertThat(Effect.fromJson("{scale: 2}").root().get(Props.SCALE_AMOUNT)).isEqualTo(Range.of(2));
    }

    @Test
    void aNodeWithOnlyChildrenIsAGroup() {
        Effect effect = Effect.fromJson("{position: [1, 2], children: [{name: 'A', amount: 3, children: [{}]}]}");
        assertThat(effect.nodes().keySet()).containsExactly(".", "A", "A/Node1");
        assertThat(effect.nodes().values())
                .extracting(EffectNode::type)
                .containsExactly(NodeType.GROUP, NodeType.EMITTER, NodeType.EMITTER);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{amuont: 2} | no property \"amuont\". Did you mean \"amount\"?",
                "{velocity: 2} | Did you mean \"initialVelocity\"?",
                "{speed: 2} | Did you mean \"initialVelocity\"?",
                "{size: 2} | Did you mean \"scaleAmount\"?",
                "{x: 2} | Did you mean \"position\"?",
                "{children: [{name: 'A', subEmitter: 'B'}, {name: 'B'}]} | no other emitter \"B\". Did you mean \"../B\"?",
                "{name: 'A', amount: 5, children: [{name: 'B', subEmitter: 'A'}]} | The choices: \"..\"",
                "{amount: '2'} | amount: expected a finite number, but found \"2\"",
                "{amount: 2.5} | amount: expected a whole number",
                "{amount: 2000001} | amount: expected a number from 1 to 2000000",
                "{lifetime: 0} | lifetime: expected a number from 0.001",
                "{spread: 1e999} | spread: expected a finite number, but found Infinity",
                "{blendMode: 'additive'} | The choices: mix, add, subtract, multiply, premultiplied",
                "{damping: {min: 2, max: 1}} | damping: min is above max. Swap them",
                "{damping: {mn: 2}} | damping: there is no key \"mn\". Did you mean \"min\"?",
                "{initialVelocity: {curve: [1]}} | Remove the curve",
                "{color: '#12'} | color: expected a colour",
                "{gravity: 98} | gravity: expected [x, y]",
                "{children: [{name: 'A', oneShot: 1}]} | node \"A\": oneShot: expected true or false",
                "{children: [{name: 'A'}, {name: 'A'}]} | two are named \"A\"",
                "{type: 'group', amount: 1} | a node of type group has no such property",
                "{format: 2} | reads format 1, not 2. Update Motes",
                "{amount: 2000000, lifetime: 100, preprocess: 100} | Lower preprocess",
                "[] | expected an object",
                "{amount: | line 1, column 9"
            })
    void namesTheFaultAndTheMend(String json, String message) {
        assertThatThrownBy(() -> Effect.fromJson(json))
                .isInstanceOf(EffectException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesTreesPastTheLimits() {
        assertThatThrownBy(() -> Effect.fromJson("{children: [".repeat(110) + "]}".repeat(110)))
                .hasMessageContaining("nested 100 deep");
        assertThatThrownBy(() -> Effect.fromJson("{children: [" + "{amount: 2000000},".repeat(5) + "]}"))
                .hasMessageContaining("Lower that to 8000000");
    }

    @Test
    void javaGetsTheSameChecks() {
        EffectNode node = EffectNode.emitter("A");
        assertThatThrownBy(() -> node.with(Props.GRAVITY, Vector.of(Double.NaN, 0)))
                .hasMessage("gravity: expected a finite number, but found NaN.");
        assertThatThrownBy(() -> node.with(Props.EXPLOSIVENESS, 2)).hasMessageContaining("from 0 to 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "null",
                "'a b.png'",
                "{url: 'a.svg', scale: 2, region: [1, 2, 3, 4]}",
                "{gradient: ['red'], fill: 'square'}",
                "{pixels: 'AQIDBA==', width: 1, height: 1}"
            })
    void spritesSurviveARoundTrip(String sprite) {
        Effect effect = Effect.fromJson("{texture: " + sprite + "}");
        assertThat(Effect.fromJson(effect.toJson()).root().get(Props.TEXTURE))
                .isEqualTo(effect.root().get(Props.TEXTURE))
                .isNotEqualTo(Sprite.DOT);
    }

    @net.jqwik.api.Property(seed = "2", tries = 300)
    void effectsSurviveARoundTrip(@ForAll long seed) {
        Effect effect = RandomEffects.of(seed);
        EffectNode again = Effect.fromJson(effect.toJson()).root();
        for (Property<?> property : Props.all()) {
            assertThat(again.get(property))
                    .as(property.name())
                    .isEqualTo(effect.root().get(property));
        }
    }

    @net.jqwik.api.Property(seed = "3", tries = 2000)
    void damagedTextIsReadOrRefusedWithAReason(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(RandomEffects.of(seed).toJson());
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(6),
                    List.of("", "[", "]", "{", "\"", ",", "null", "-", "1e99", "[]")
                            .get(random.nextInt(10)));
        }
        try {
            assertThat(Effect.fromJson(text.toString()).nodes()).isNotEmpty();
        } catch (EffectException refusal) {
            assertThat(refusal).hasMessageMatching("(?s)(line \\d+, column \\d+: |\\w+: |there is no |expected ).*");
        }
    }

    @Test
    void noPropertyTakesNullWholeOrInPart() {
        for (NodeType type : NodeType.values()) {
            for (Property<?> property : Props.all()) {
                assertThatThrownBy(() -> EffectNode.of(type, "A").with(property, null))
                        .isInstanceOf(EffectException.class);
            }
        }
        EffectNode node = EffectNode.emitter("A");
        assertThatThrownBy(() -> node.with(Props.DAMPING, new Range(0, 1, null, Curve.NONE)))
                .hasMessage("damping: expected a value, or the NONE of its class, but found null.");
        assertThatThrownBy(() -> node.with(Props.EMISSION_POINTS, Collections.singletonList(null)))
                .hasMessageStartingWith("emissionPoints: expected a value");
    }
}
