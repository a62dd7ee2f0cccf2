package dev.motes.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The other browser tests are only as strict as the tab they run in. */
@ExtendWith(BrowserExtension.class)
class TabIT {
    @Test
    void appliesItsSettings(Tab tab) {
        Page page = tab.deviceScale(2)
                .viewport(300, 200)
                .reducedMotion()
                .initScript("window.early = 7")
                .open();
        assertThat(page.evaluate(
                        "[devicePixelRatio, innerWidth, matchMedia('(prefers-reduced-motion)').matches, early]"))
                .isEqualTo(List.of(2, 300, true, 7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "console.error('logged') | logged",
                "queueMicrotask(() => { throw new Error('thrown'); }) | thrown",
                "void Promise.reject(new Error('rejected')) | rejected",
                "fetch('/resources/gone.tscn').then(answer => answer.text()) | gone.tscn",
                "document.createElement('canvas').getContext('webgl2').bindBuffer(1, null) | INVALID_ENUM"
            })
    void failsOnAnUnexpectedError(String script, String error, Tab tab) {
        Tab strict = twinOf(tab);
        strict.open().evaluate(script);
        assertThatThrownBy(strict::close).isInstanceOf(AssertionError.class).hasMessageContaining(error);
    }

    @Test
    void failsWhenAnExpectedErrorStaysAway(Tab tab) {
        Tab strict = twinOf(tab).expectError("promised");
        strict.open();
        assertThatThrownBy(strict::close).isInstanceOf(AssertionError.class).hasMessageContaining("promised");
    }

    /** A tab that JUnit does not close, so that its failure can be examined. */
    private static Tab twinOf(Tab tab) {
        Page page = tab.open();
        return new Tab(page.context().browser(), page.url());
    }
}
