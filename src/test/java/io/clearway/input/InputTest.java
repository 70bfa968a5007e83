package io.clearway.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void decodesUnicodeWithAndWithoutAMark(String encoding) {
        String text = "{\"name\": \"Żejtun 🌊\"}";
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(TextFile.decode((mark + text).getBytes(Charset.forName(encoding)), "f"))
                    .isEqualTo(text);
        }
    }

    @Test
    void namesTheCauseOfAnUnreadableFile() {
        assertThatThrownBy(() -> TextFile.decode("a\nStraße".getBytes(StandardCharsets.ISO_8859_1), "f"))
                .hasMessageContainingAll("f, line 2", "UTF-8");
        assertThatThrownBy(() -> TextFile.decode(new byte[] {'P', 'K', 3, 4, 0, 0}, "f"))
                .hasMessageContaining("not a text");
        assertThatThrownBy(() -> TextFile.read(Path.of("no such file"))).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> TextFile.read(Path.of("."))).hasMessageContaining("is a folder");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2,1|2.1", "0.700|0.7", "12 000|12000", "1,234,567|1234567", "1.234,5|1234.5", "1E3|1000", "１２|12"
            })
    void readsNumbersAsTheyAreTyped(String typed, double value) {
        assertThat(NumberText.parse(typed)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,200", "12.000", "12 00", "1,2,3", "NaN", "12d", "0x10", "", "about 5"})
    void refusesNumbersThatNeedAGuess(String typed) {
        assertThatThrownBy(() -> NumberText.parse(typed)).isInstanceOf(BadInputException.class);
    }

    @Test
    void tellsSlipsFromOtherWords() {
        List<String> known = List.of("capacity", "destination", "leavingPercent");
        assertThat(Words.likelyMeant("capactiy", known)).contains("capacity");
        assertThat(Words.likelyMeant("leavingPer", known)).contains("leavingPercent");
        assertThat(Words.likelyMeant("opacity", known)).isEmpty();
        assertThat(Words.likelyMeant("description", known)).isEmpty();
    }
}
