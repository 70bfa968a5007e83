package io.clearway.report.forecast;

import io.clearway.plan.Forecast;
import io.clearway.plan.Plan;
import io.clearway.plan.describe.Words;
import io.clearway.report.crews.Phrases;
import io.clearway.scenario.Units;
import java.util.ArrayList;
import java.util.List;

/** The gridlocks and worst queues of one case, in words. */
public record Queues(String title, List<Entry> entries) {
    public static final String WITH_PLAN = "Worst queues with this plan";
    public static final String NO_PLAN = "Worst queues with no plan";

    /**
     * A queue or a gridlock.
     *
     * @param size empty for a gridlock
     * @param line has at least one position
     */
    public record Entry(String place, String cause, String size, String time, List<Plan.Position> line) {
        public String detail() {
            return (size.isEmpty() ? "" : size + " · ") + time + " · " + cause;
        }
    }

    /** With the plan, then with no plan; none if the plan predates forecasts. Gridlocks come first. */
    public static List<Queues> of(Plan plan, Units units) {
        Forecast forecast = plan.forecast();
        return forecast == null
                ? List.of()
                : List.of(of(WITH_PLAN, forecast.withPlan(), units), of(NO_PLAN, forecast.noPlan(), units));
    }

    private static Queues of(String title, Forecast.Result result, Units units) {
        List<Entry> entries = new ArrayList<>();
        for (Forecast.Gridlock gridlock : result.gridlocks()) {
            entries.add(new Entry(
                    "Gridlock: " + Phrases.inUnits(gridlock.place(), units),
                    "a ring of queues that wait for each other",
                    "",
                    during(gridlock.fromMinute(), gridlock.untilMinute()),
                    List.of(gridlock.position())));
        }
        for (Forecast.Queue queue : result.queues()) {
            entries.add(new Entry(
                    Phrases.capital(Phrases.inUnits(queue.place(), units)),
                    "held up by " + queue.cause(),
                    // Those who wait in their drives take up no road.
                    "Up to " + (queue.metres() > 0 ? units.distance(queue.metres()) + " and " : "")
                            + Words.count(queue.vehicles(), "vehicle"),
                    during(queue.fromMinute(), queue.untilMinute()),
                    queue.line().isEmpty() ? List.of(queue.position()) : queue.line()));
        }
        return new Queues(title, entries);
    }

    private static String during(double from, double until) {
        return "from " + Words.duration(from) + " to " + Words.duration(until);
    }
}
