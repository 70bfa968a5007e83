package io.clearway.web.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.plan.Forecast;
import io.clearway.plan.Plan;
import io.clearway.plan.Staffing;
import io.clearway.plan.Staffing.Option;
import io.clearway.web.result.StaffChoice.Contribution;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With no plan, 90% are out in 200 minutes. The plan on the screen has 4 staff. */
class StaffChoiceTest {
    private static StaffChoice choice(int safeWithNoPlan, int safeByRoutes) {
        return choice(safeWithNoPlan, safeByRoutes, false);
    }

    private static StaffChoice choice(int safeWithNoPlan, int safeByRoutes, boolean restAreCaught) {
        var routes =
                new Option(0, 180.4, 220, safeByRoutes, 0, 0, 0, false, restAreCaught ? 1000 - safeByRoutes : 0, 0);
        var crews = new Option(4, 150.6, 190, 1000, 0, 1, 2, false, 0, 0);
        var all = new Option(20, 100, 130, 1000, 2, 1, 0, true, 0, 0);
        var times = new Plan.Times(200, 240);
        var noPlan = new Forecast.Result(
                200,
                240,
                times,
                times,
                times,
                safeWithNoPlan,
                0,
                restAreCaught ? 1000 - safeWithNoPlan : 0,
                null,
                0,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
        return new StaffChoice(new Staffing(5, List.of(), List.of(routes, crews, all), routes, crews, all), noPlan, 4);
    }

    @Test
    void eachMeasureIsSetAgainstTheOneBefore() {
        assertThat(choice(1000, 1000).contributions())
                .containsExactly(
                        new Contribution("No plan", "0", "3 h 20 min", ""),
                        new Contribution("Routes alone", "0", "3 h 00 min", "−20 min"),
                        new Contribution("With crews", "4", "2 h 31 min", "−29 min"),
                        new Contribution("With contraflow too*", "20", "1 h 40 min", "−51 min"));
        assertThat(choice(1000, 1000).chart().points())
                .filteredOn(StaffChart.Point::chosen)
                .extracting(StaffChart.Point::words)
                .containsExactly("4 staff (1 split, 2 junction posts): 90% in 2 h 31 min, the last in 3 h 10 min.");
    }

    @Test
    void chartsThePeopleCaughtWhereTheOptionsDifferInThem() {
        StaffChoice choice = choice(700, 900, true);

        assertThat(choice.chart().title()).isEqualTo("People caught, by staff");
        assertThat(choice.chart().noPlan()).isEqualTo(300);
        assertThat(choice.chart().points()).extracting(StaffChart.Point::value).containsExactly(100.0, 0.0, 0.0);
        assertThat(choice.contributions()).extracting(Contribution::gain).containsExactly("", "−200", "−100", "0");
    }

    @Test
    void chartsTimesWithoutNoPlanWhereOnlyThatLeavesPeopleBehind() {
        StaffChoice choice = choice(700, 1000, true);

        assertThat(choice.chart().noPlan()).isNull();
        assertThat(choice.chart().points()).extracting(StaffChart.Point::value).containsExactly(180.4, 150.6, 100.0);
        assertThat(choice.contributions()).extracting(Contribution::result).containsExactly("300", "0", "0", "0");
    }

    @Test
    void comparesPeopleAndNoTimesWhereTheirNumbersDiffer() {
        StaffChoice choice = choice(700, 900);
        assertThat(choice.contributions()).extracting(Contribution::gain).containsExactly("", "+200", "+100", "0");
        assertThat(choice.chart().noPlan()).isEqualTo(700);
        assertThat(choice.chart().points()).extracting(StaffChart.Point::value).containsExactly(900.0, 1000.0, 1000.0);
    }
}
