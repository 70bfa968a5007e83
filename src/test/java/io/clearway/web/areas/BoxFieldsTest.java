package io.clearway.web.areas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxFieldsTest {
    @ParameterizedTest
    @ValueSource(strings = {"-121.125", "−121,125", " 121.125° W ", "121.125w", "-121.125"})
    void readsDegreesAsPeopleWriteThem(String typed) {
        assertThat(BoxFields.degrees("West", typed, "EW")).isEqualTo(-121.125);
    }

    @ParameterizedTest
    @ValueSource(strings = {"121°7'30\"", "1 21", "39.1 N", "-121.1 W", "621000", "NaN", "39.1, -121.5"})
    void refusesWhatItWouldHaveToGuess(String typed) {
        assertThatThrownBy(() -> BoxFields.degrees("West", typed, "EW"))
                .hasMessageStartingWith("West: ")
                .hasMessageContaining("decimal degrees");
    }
}
