package dev.motes.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final Field<Double> VOLUME = Field.of("volume", 0.8).withRange(0, 1, 0.05);
    private static final Field<Integer> VOICES = Field.of("voices", 8);
    private static final Field<String> OUTPUT = Field.of("output", "stereo").withChoices(List.of("mono", "stereo"));
    private static final Schema AUDIO = Schema.of("audio", VOLUME, VOICES, OUTPUT);

    private final FakeStore store = new FakeStore();
    private final Settings settings = store.open();
    private final List<Change> changes = new ArrayList<>();

    static Stream<Object> values() {
        return Stream.of(
                true,
                0,
                Integer.MIN_VALUE,
                1.0,
                0.1,
                1e-7,
                1e18,
                1e300,
                1_766_222_599_123.0,
                Double.NaN,
                Double.NEGATIVE_INFINITY,
                "",
                "1",
                "\"é\" \\ ; # 🔥\r\n\t\0",
                new Vector2(1, -0.5),
                new Vector3(1, 2, Double.POSITIVE_INFINITY),
                new Rgba(1, 0.5, 0, 0.25),
                List.of(),
                Arrays.asList(1, 1.0, null, "a\" 2.0", new Vector2(1.5, 2), List.of(2, 2.0)),
                Map.of(),
                Map.of("1.5", 1, "b", Map.of("c", 2.0)),
                Map.of("$vector", List.of(1, 2)),
                Map.of("$map", Map.of("$real", "1")));
    }

    @ParameterizedTest
    @MethodSource("values")
    void aValueComesBackAsItWentIn(Object value) {
        settings.set("s", "k", value);
        assertThat(store.open().get("s", "k")).isEqualTo(value);
        for (String exported : List.of(settings.exportJson(), settings.exportConfig())) {
            Settings elsewhere = new FakeStore().open();
            assertThat(elsewhere.importText(exported)).isEmpty();
            assertThat(elsewhere.get("s", "k")).as(exported).isEqualTo(value);
        }
    }

    @Test
    void refusesWhatCouldNotComeBack() {
        List<Object> loop = new ArrayList<>();
        loop.add(loop);
        for (Object value : List.of(1f, 1L, new Object(), Map.of(1, 2), loop)) {
            assertThatThrownBy(() -> settings.set("s", "k", value))
                    .isInstanceOf(SettingsException.class)
                    .hasMessageStartingWith("s.k: ");
        }
        assertThat(store.items).isEmpty();
    }

    @Test
    void aFallbackStandsInForAValueOfAnotherType() {
        settings.set("s", "whole", 2);
        settings.set("s", "half", 0.5);
        assertThat(settings.get("s", "whole", 1.0)).isEqualTo(2.0);
        assertThat(settings.get("s", "whole", "text")).isEqualTo("text");
        assertThat(settings.get("s", "half", 7)).isEqualTo(7);
        assertThat(settings.get("s", "none", true)).isTrue();
    }

    @Test
    void aNewDefaultReachesOnlyThoseWhoNeverChose() {
        settings.declare(AUDIO).set(VOICES, 8);
        Settings next = store.open();
        next.setDefault("audio", "volume", 0.5);
        next.setDefault("audio", "voices", 16);
        assertThat(next.get("audio", "volume")).isEqualTo(0.5);
        assertThat(next.get("audio", "voices")).isEqualTo(8);
        assertThat(next.isSaved("audio", "volume")).isFalse();
        assertThat(store.items).hasSize(1);
    }

    @Test
    void aDefaultCannotBeChangedFromOutside() {
        List<Object> keys = new ArrayList<>(List.of("w"));
        settings.setDefault("s", "keys", keys);
        keys.clear();
        ((List<?>) settings.get("s", "keys")).clear();
        assertThat(settings.get("s", "keys")).isEqualTo(List.of("w"));
    }

    @Test
    void aFieldSaysWhatItTakes() {
        settings.declare(AUDIO);
        assertRefused("volume", 2.0, "expected a number from 0 to 1, but found 2.");
        assertRefused("volume", Double.NaN, "expected a number from 0 to 1, but found NaN.");
        assertRefused("volume", "loud", "expected a number, but found \"loud\".");
        assertRefused("voices", 1.5, "expected a whole number, but found 1.5.");
        assertRefused("output", "quad", "expected one of [\"mono\", \"stereo\"], but found \"quad\".");
        assertRefused("volumne", 1, "the section declares no such key.");
        assertThat(store.items).isEmpty();
    }

    @Test
    void aSchemaRefusesItsOwnMistakes() {
        assertThatThrownBy(() -> Schema.of("a", VOICES, VOICES)).hasMessage("a.voices: it is declared twice.");
        assertThatThrownBy(() -> Schema.of("a", VOICES.withRange(1, 4, 1))).hasMessageContaining("from 1 to 4");
    }

    @Test
    void resetsAKeyASectionOrAll() {
        Section audio = settings.declare(AUDIO);
        audio.set(VOLUME, 1.0);
        audio.set(VOICES, 2);
        settings.set("video", "vsync", false);
        settings.reset("audio", "volume");
        assertThat(List.of(audio.get(VOLUME), audio.get(VOICES))).isEqualTo(List.of(0.8, 2));
        audio.reset();
        assertThat(store.items).containsOnlyKeys(FakeStore.keyOf("video", "vsync"));
        settings.resetAll();
        assertThat(store.items).isEmpty();
    }

    @Test
    void appsAndNamesDoNotCollide() {
        store.items.put("unrelated", "1");
        Settings other = new Settings("game\",\"a", store, store.warnings::add);
        other.set("b", "c", 1);
        settings.set("a.b", "c", 2);
        settings.set("a", "b.c", 3);
        assertThat(store.items).hasSize(4);
        settings.resetAll();
        assertThat(store.items).hasSize(2);
        assertThat(other.get("b", "c")).isEqualTo(1);
    }

    @Test
    void tellsOfRealChangesUntilStopped() {
        settings.declare(AUDIO);
        settings.onChange(change -> {
            throw new IllegalStateException("broken");
        });
        Runnable stop = settings.onChange(changes::add);
        settings.set("audio", "volume", 1);
        settings.set("audio", "volume", 1.0);
        settings.reset("audio");
        stop.run();
        settings.set("audio", "volume", 0);
        assertThat(changes)
                .containsExactly(new Change("audio", "volume", 1, false), new Change("audio", "volume", 0.8, false));
        assertThat(store.warnings).contains("A listener to the settings failed: broken");
    }

    @Test
    void twoTabsKeepBothTheirKeysAndHearOfEachOther() {
        Settings tab = store.open();
        settings.set("s", "mine", 1);
        settings.onChange(changes::add);
        tab.set("s", "theirs", 2);
        settings.storageChanged(FakeStore.keyOf("s", "theirs"));
        settings.storageChanged("unrelated");
        assertThat(changes).containsExactly(new Change("s", "theirs", 2, true));
        assertThat(tab.get("s", "mine")).isEqualTo(1);
    }

    @Test
    void hearsOfAClearedStorage() {
        settings.set("s", "plain", 1);
        settings.setDefault("s", "defaulted", 2);
        settings.set("s", "defaulted", 3);
        settings.onChange(changes::add);
        store.items.clear();
        settings.storageChanged(null);
        assertThat(changes)
                .containsExactlyInAnyOrder(new Change("s", "plain", null, true), new Change("s", "defaulted", 2, true));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void runsInMemoryAndSaysSoOnceWhenStorageIsDeniedOrFull(boolean denied) {
        store.denied = denied;
        store.hasNoRoomFor = key -> true;
        Section audio = settings.declare(AUDIO);
        audio.set(VOLUME, 0.25);
        audio.set(VOICES, 3);
        settings.reset("audio", "voices");
        assertThat(audio.get(VOLUME)).isEqualTo(0.25);
        assertThat(settings.exportConfig()).isEqualTo("[audio]\n\nvolume=0.25\n");
        assertThat(settings.isPersistent()).isFalse();
        assertThat(store.warnings).singleElement().asString().contains("denied or full");
    }

    private void assertRefused(String key, Object value, String message) {
        assertThatThrownBy(() -> settings.set("audio", key, value)).hasMessage("audio." + key + ": " + message);
    }
}
