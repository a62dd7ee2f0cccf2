package dev.motes.build;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrowserNumbersTest {
    @ParameterizedTest
    @ValueSource(strings = {"3", "-0.25", "0.001", "9999999", "1e+7", "-1.5e+21", "1e-4", "2.25e-300"})
    void rewritesJavaScriptsTextAsJavaWritesIt(String text) {
        assertThat(BrowserNumbers.inJavaStyle(text)).isEqualTo(Double.toString(Double.parseDouble(text)));
    }
}
