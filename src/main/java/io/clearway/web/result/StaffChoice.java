package io.clearway.web.result;

import io.clearway.plan.Forecast;
import io.clearway.plan.Staffing;
import io.clearway.plan.Staffing.Option;
import io.clearway.report.PeopleOut;
import io.clearway.report.forecast.ForecastWords;
import io.clearway.web.parts.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The figures by which a planner chooses how many staff to send. */
record StaffChoice(Staffing staffing, Forecast.Result noPlan, int staff) {
    /** One kind of measure, added to those of the rows above it. */
    record Contribution(String label, String staff, String result, String gain) {}

    /** Who leaves more people behind may finish sooner, so plans are compared by the first of these in which they differ. */
    enum Measure {
        CAUGHT("Caught", "People caught"),
        PEOPLE(PeopleOut.HEADING, "People who get out"),
        TIME("90% out", "Time until 90% are out");

        final String heading;
        private final String title;

        Measure(String heading, String title) {
            this.heading = heading;
            this.title = title;
        }

        static Measure among(List<Option> options) {
            return Stream.of(CAUGHT, PEOPLE)
                    .filter(measure ->
                            options.stream().mapToDouble(measure::of).distinct().count() > 1)
                    .findFirst()
                    .orElse(TIME);
        }

        double of(Option option) {
            return switch (this) {
                case CAUGHT -> option.caught();
                case PEOPLE -> option.safe();
                case TIME -> option.p90();
            };
        }

        String figure(Option option) {
            return this == TIME ? Wording.duration(of(option)) : Wording.count(of(option));
        }

        /** Of the rounded figures, so that a column of changes adds up. */
        String change(Option from, Option to) {
            long gain = Math.round(of(to)) - Math.round(of(from));
            return this == TIME
                    ? Wording.change((double) gain)
                    : (gain > 0 ? "+" : gain < 0 ? "−" : "") + Wording.count((double) Math.abs(gain));
        }
    }

    /** For the chart and its table. */
    Measure ofOptions() {
        return Measure.among(staffing.options());
    }

    /** For the contributions, which start from no plan. */
    Measure ofContributions() {
        return Measure.among(
                List.of(doingNothing(), staffing.routesAlone(), staffing.withCrews(), staffing.withContraflow()));
    }

    StaffChart.Content chart() {
        Measure measure = ofOptions();
        Option nothing = doingNothing();
        boolean comparable = measure != Measure.TIME
                || staffing.options().stream()
                        .allMatch(option -> Measure.among(List.of(option, nothing)) == Measure.TIME);
        return new StaffChart.Content(
                measure.title + ", by staff",
                measure != Measure.TIME,
                comparable ? measure.of(nothing) : null,
                ForecastWords.NO_PLAN + ": " + measure.figure(nothing),
                staffing.options().stream()
                        .map(option -> new StaffChart.Point(
                                option.staff(), measure.of(option), describe(option), option.staff() == staff))
                        .toList());
    }

    List<Contribution> contributions() {
        Measure measure = ofContributions();
        Option before = doingNothing();
        List<Contribution> rows = new ArrayList<>();
        rows.add(new Contribution(ForecastWords.NO_PLAN, "0", measure.figure(before), ""));
        List<String> labels = List.of("Routes alone", "With crews", "With contraflow too");
        List<Option> steps = List.of(staffing.routesAlone(), staffing.withCrews(), staffing.withContraflow());
        for (int i = 0; i < steps.size(); i++) {
            Option step = steps.get(i);
            rows.add(new Contribution(
                    labels.get(i) + (step.emergencyLanes() ? "*" : ""),
                    Wording.count(step.staff()),
                    measure.figure(step),
                    measure.change(before, step)));
            before = step;
        }
        return rows;
    }

    /** Explains the star in the contributions, and a point that is slower than the one before. */
    Optional<String> note() {
        return Stream.of(staffing.routesAlone(), staffing.withCrews(), staffing.withContraflow())
                        .anyMatch(Option::emergencyLanes)
                ? Optional.of("* With lanes kept for emergency vehicles, which take staff and can cost time.")
                : Optional.empty();
    }

    /** Explains a last choice that needs more staff and is hardly quicker. */
    Optional<String> precautions() {
        int posts = staffing.withContraflow().precautions();
        return posts == 0
                ? Optional.empty()
                : Optional.of(
                        "The choice with the most staff adds " + Wording.count(posts, "post")
                                + " as a precaution. At signs and signals, drivers who hesitate would otherwise cause long queues.");
    }

    /** Such as "2 corridors, 1 split". */
    static String measures(Option option) {
        List<String> parts = new ArrayList<>();
        if (option.corridors() > 0) {
            parts.add(Wording.count(option.corridors(), "corridor"));
        }
        if (option.splits() > 0) {
            parts.add(Wording.count(option.splits(), "split"));
        }
        if (option.junctions() > 0) {
            parts.add(Wording.count(option.junctions(), "junction post")
                    + (option.precautions() > 0
                            ? ", " + Wording.count(option.precautions()) + " of them as a precaution"
                            : ""));
        }
        if (option.emergencyLanes()) {
            parts.add("emergency lanes");
        }
        return parts.isEmpty() ? "routes alone" : String.join(", ", parts);
    }

    private String describe(Option option) {
        return Wording.count(option.staff()) + " staff (" + measures(option) + "): "
                + (ofOptions() == Measure.CAUGHT || option.caught() > 0
                        ? Wording.count(option.caught()) + " caught, "
                        : "")
                + (ofOptions() == Measure.TIME ? "" : Wording.people(option.safe()) + " out, ") + "90% in "
                + Wording.duration(option.p90()) + ", the last in " + Wording.duration(option.p100()) + ".";
    }

    private Option doingNothing() {
        return new Option(0, noPlan.p90(), noPlan.p100(), noPlan.safe(), 0, 0, 0, false, noPlan.caught(), 0);
    }
}
