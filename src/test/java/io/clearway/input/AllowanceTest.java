package io.clearway.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AllowanceTest {
    @ParameterizedTest
    @EnumSource
    void theLimitItselfIsAllowedAndOneMoreIsNot(Ceiling ceiling) {
        var allowance = new Allowance(Long.MAX_VALUE);
        allowance.spend(ceiling, ceiling.most());

        assertThatThrownBy(() -> allowance.spend(ceiling, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("limit of " + ceiling.figure());
    }

    @Test
    void aCountBelowZeroBuysNoRoom() {
        var allowance = new Allowance(1_000);
        allowance.spend(Ceiling.FEATURES, Integer.MIN_VALUE);

        assertThatThrownBy(() -> allowance.hold(1_001)).hasMessageContaining("memory");
    }
}
