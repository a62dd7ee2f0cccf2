package dev.motes.stage.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FileFindingTest {
    @Test
    void theRootThatLeadsBackToTheSceneComesFirst() {
        assertThat(RootGuess.candidates("https://a.example/game/fx/fire/", "fx/shared/dot.png"))
                .containsExactly(
                        "https://a.example/game/",
                        "https://a.example/game/fx/fire/",
                        "https://a.example/game/fx/",
                        "https://a.example/");
    }

    @Test
    void aGivenFileMatchesByAsMuchOfItsPathAsThereIs() {
        List<String> names = List.of("game/ui/dot.png", "game/fx/Dot.PNG", "bigdot.png", "smoke.png");
        assertThat(GivenFiles.bestMatch("res://fx/dot.png", names)).isEqualTo("game/fx/Dot.PNG");
        assertThat(GivenFiles.bestMatch("res://art/smoke.png", names)).isEqualTo("smoke.png");
        assertThat(GivenFiles.bestMatch("res://oke.png", names)).isNull();
    }
}
