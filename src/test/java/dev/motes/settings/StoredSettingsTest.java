package dev.motes.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredSettingsTest {
    private static final String KEY = "motes.settings:[\"game\",\"audio\",\"volume\"]";
    private static final Field<Double> VOLUME = Field.of("volume", 0.8).withRange(0, 1, 0);

    private final FakeStore store = new FakeStore();
    private final Settings settings = store.open();

    /** Players have these stored, so every release must read them. */
    @Test
    void readsAndWritesFormat1() {
        Map<String, Object> samples = Map.of(
                "3",
                3,
                "0.5",
                0.5,
                "{\"$real\":\"1\"}",
                1.0,
                "[true,\"a\",{\"b\":1}]",
                List.of(true, "a", Map.of("b", 1)),
                "{\"$vector\":[1,2.5]}",
                new Vector2(1, 2.5),
                "{\"$vector\":[1,2,3]}",
                new Vector3(1, 2, 3),
                "{\"$color\":[1,0.5,0,1]}",
                new Rgba(1, 0.5, 0, 1),
                "{\"$map\":{\"$real\":\"1\"}}",
                Map.of("$real", "1"));
        samples.forEach((json, value) -> {
            String text = "{\"format\":1,\"version\":1,\"value\":" + json + "}";
            store.items.put(KEY, text);
            assertThat(settings.get("audio", "volume")).isEqualTo(value);
            store.items.clear();
            settings.set("audio", "volume", value);
            assertThat(store.items).isEqualTo(Map.of(KEY, text));
        });
    }

    @Test
    void readsWhatFormat1KeptAside() {
        store.items.put("motes.settings:[\"game\",\"audio\",\"volume\",\"1\"]", "it is damaged.\n{\"for\nmat");
        assertThat(settings.keptAside())
                .containsExactly(new KeptAside("audio", "volume", "it is damaged.", "{\"for\nmat"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`` | damaged",
                "{\"format\":1,\"vers | damaged",
                "0.5 | damaged",
                "{\"format\":1,\"version\":1} | damaged",
                "{\"format\":1,\"version\":1.5,\"value\":1} | damaged",
                "{\"format\":1,\"version\":1,\"value\":{\"$vector\":[1]}} | damaged",
                "{\"format\":1,\"version\":1,\"value\":{\"$real\":\"x\"}} | damaged",
                "{\"format\":2,\"other\":1} | newer version of Motes",
                "{\"format\":1,\"version\":2,\"value\":1} | newer version of the game",
                "{\"format\":1,\"version\":1,\"value\":80} | from 0 to 1"
            })
    void whatCannotBeUsedIsReportedOnceAndNeverLost(String text, String reason) {
        store.items.put(KEY, text);
        Section audio = settings.declare(Schema.of("audio", VOLUME));
        assertThat(audio.get(VOLUME)).isEqualTo(0.8);
        assertThat(store.items).isEqualTo(Map.of(KEY, text));
        assertThat(settings.keptAside()).extracting(KeptAside::text).containsExactly(text);
        audio.set(VOLUME, 0.5);
        assertThat(audio.get(VOLUME)).isEqualTo(0.5);
        settings.resetAll();
        assertThat(store.warnings).singleElement().asString().contains("audio.volume", reason);
        assertThat(store.open().keptAside()).singleElement().satisfies(kept -> {
            assertThat(kept.text()).isEqualTo(text);
            assertThat(kept.reason()).contains(reason);
        });
    }

    @Test
    void aValueThatNestsTooDeepCanBeReplaced() {
        store.items.put(KEY, "{\"format\":1,\"version\":1,\"value\":" + "[".repeat(100) + "]".repeat(100) + "}");
        settings.set("audio", "volume", 1);
        assertThat(settings.get("audio", "volume")).isEqualTo(1);
        assertThat(settings.keptAside()).hasSize(1);
    }

    @Test
    void laterDamageDoesNotReplaceEarlier() {
        for (String damage : List.of("first", "second")) {
            store.items.put(KEY, damage);
            settings.reset("audio", "volume");
        }
        assertThat(settings.keptAside()).extracting(KeptAside::text).containsExactly("first", "second");
    }

    @Test
    void damageStaysInPlaceUntilThereIsRoomForItsCopy() {
        store.items.put(KEY, "damage");
        store.hasNoRoomFor = key -> !key.equals(KEY);
        settings.set("audio", "volume", 1);
        settings.set("audio", "volume", 2);
        assertThat(settings.get("audio", "volume")).isEqualTo(2);
        assertThat(store.items).isEqualTo(Map.of(KEY, "damage"));
        store.hasNoRoomFor = key -> false;
        settings.set("audio", "volume", 3);
        assertThat(store.open().get("audio", "volume")).isEqualTo(3);
        assertThat(store.open().keptAside()).extracting(KeptAside::text).containsExactly("damage");
    }
}
