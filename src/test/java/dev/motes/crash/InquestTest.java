package dev.motes.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InquestTest {
    private final Origin origin = new Origin();

    /** Players have these stored, so every release must read them. */
    @Test
    void readsAndWritesFormat1() {
        origin.records.write(
                Map.of(
                        "crash1/\"game\"/2026-01-01T10:00:00.000Z-1f",
                        "{\"onScreen\":true,\"error\":\"Error: x\\nat f\",\"environment\":{\"gpu\":\"none\"}}"),
                stored -> {});
        assertThat(origin.open().previous())
                .isEqualTo(new Crash(true, "Error: x\nat f", "2026-01-01T10:00:00.000Z-1f", Map.of("gpu", "none"), ""));
        assertThat(origin.stored())
                .isEqualTo(Map.of(
                        "crash1/\"game\"/visit1",
                        "{\"onScreen\":true,\"error\":\"\",\"environment\":{\"version\":\"1.2\"}}"));
    }

    @Test
    void onlyTheNextVisitIsToldOfACrash() {
        origin.open().die();
        assertThat(origin.open().previous()).isEqualTo(new Crash(true, "", "visit1", Origin.ENVIRONMENT, ""));
        assertThat(origin.open().previous()).isNull();
    }

    @Test
    void ofTwoTabsThatOpenTogetherOneIsTold() {
        origin.open().die();
        List<Origin.Tab> tabs = List.of(origin.new Tab("game"), origin.new Tab("game"));
        origin.settle();
        assertThat(tabs).filteredOn(tab -> tab.previous() != null).hasSize(1);
    }

    @Test
    void ofSeveralCrashesTheLatestIsTold() {
        List.of(origin.open(), origin.open()).forEach(Origin.Tab::die);
        assertThat(origin.open().previous().visit()).isEqualTo("visit2");
        assertThat(origin.stored()).hasSize(1);
    }

    @Test
    void theFirstUncaughtErrorIsToldAfterACleanEnd() {
        Origin.Tab tab = origin.open();
        tab.presence.failed("x".repeat(9000));
        tab.presence.failed("second");
        tab.presence.leave();
        assertThat(origin.open().previous())
                .isEqualTo(new Crash(false, "x".repeat(8000), "visit1", Origin.ENVIRONMENT, ""));
    }

    @Test
    void anErrorWithoutAMessageCounts() {
        Origin.Tab tab = origin.open();
        tab.presence.failed("");
        tab.presence.leave();
        assertThat(origin.open().previous().error()).isEqualTo("(no message)");
    }

    @Test
    void aClosedTabIsNoCrashAndLeavesNothing() {
        origin.open().presence.leave();
        assertThat(origin.open().previous()).isNull();
        assertThat(origin.stored()).hasSize(1);
    }

    @Test
    void aHiddenTabThatIsDiscardedIsNoCrash() {
        Origin.Tab tab = origin.open();
        tab.show(false);
        tab.die();
        assertThat(origin.open().previous()).isNull();
    }

    @Test
    void aSecondTabIsNoCrashAndLeavesTheFirstWatched() {
        Origin.Tab first = origin.open();
        assertThat(origin.open().previous()).isNull();
        first.die();
        assertThat(origin.open().previous().visit()).isEqualTo(first.visit);
    }

    @Test
    void aPageInTheBackForwardCacheHoldsNoLockAndIsWatchedAgainOnReturn() {
        Origin.Tab tab = origin.open();
        tab.presence.leave();
        assertThat(origin.holders).isEmpty();
        assertThat(origin.open().previous()).isNull();
        tab.presence.arrive(() -> {});
        tab.show(true);
        assertThat(origin.stored().get("crash1/\"game\"/visit1"))
                .as("before it has its lock")
                .contains("\"onScreen\":false");
        origin.settle();
        tab.die();
        assertThat(origin.open().previous().died()).isTrue();
    }

    @Test
    void aPageThatLeavesBeforeItHasItsLockIsNoCrash() {
        origin.new Tab("game").presence.leave();
        origin.settle();
        assertThat(origin.holders).isEmpty();
        assertThat(origin.open().previous()).isNull();
    }

    @Test
    void aLastWordThatWasOnlySpiltCounts() {
        origin.open().die();
        String lastWord = new VisitRecord(false, "", Origin.ENVIRONMENT).write();
        origin.recover = () -> origin.records.write(Map.of("crash1/\"game\"/visit1", lastWord), stored -> {});
        assertThat(origin.open().previous()).isNull();
    }

    @Test
    void anotherAppsCrashIsNotOurs() {
        Origin.Tab other = origin.new Tab("game/2");
        origin.settle();
        other.die();
        assertThat(origin.open().previous()).isNull();
        assertThat(origin.stored()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutLocksOnlyErrorsAreTold(boolean denied) {
        origin.hasLocks = denied;
        origin.deniesLocks = denied;
        Origin.Tab first = origin.open();
        first.presence.failed("boom");
        assertThat(origin.open().previous()).isNull();
        first.presence.leave();
        assertThat(origin.open().previous()).isEqualTo(new Crash(false, "boom", "visit1", Origin.ENVIRONMENT, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"onScreen\":tr", "[]", "{\"onScreen\":1,\"error\":2,\"environment\":{\"a\":3}}"})
    void aDamagedRecordIsNoCrash(String text) {
        origin.records.write(Map.of("crash1/\"game\"/old", text), stored -> {});
        assertThat(origin.open().previous()).isNull();
    }
}
