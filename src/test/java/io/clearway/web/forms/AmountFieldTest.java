package io.clearway.web.forms;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.scenario.Limit;
import io.clearway.web.parts.Wording;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountFieldTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12.000 | PEOPLE              | 12000
            12 000 | PEOPLE              | 12000
            12.5   | PEOPLE              |
            -3     | PEOPLE              |
            many   | PEOPLE              |
            2,5    | PEOPLE_PER_VEHICLE  | 2.5
            2,125  | PEOPLE_PER_VEHICLE  |
            0,7    | REVERSED_LANE_FACTOR | 0.7
            70     | REVERSED_LANE_FACTOR |
            1.800  | LANE_VEHICLES_PER_HOUR |
            """)
    void readsWhatPeopleTypeOrRefusesIt(String typed, Limit limit, Double meant) {
        assertThat(AmountField.read(typed, limit)).isEqualTo(Optional.ofNullable(meant));
    }

    @Property(seed = "2", tries = 200)
    void readsBackWhatThePagesWrite(
            @ForAll @IntRange(max = 5_000_000) int people, @ForAll @DoubleRange(max = 10_080) @Scale(3) double minute) {
        assertThat(AmountField.read(Wording.count(people), Limit.PEOPLE)).contains((double) people);
        assertThat(AmountField.read(Wording.plain(minute), Limit.MINUTE)).contains(minute);
    }
}
