package io.clearway.simulation;

import static io.clearway.plan.describe.Words.count;
import static io.clearway.plan.describe.Words.duration;

import io.clearway.plan.describe.Words;
import io.clearway.simulation.SecondOpinion.Run;
import java.util.ArrayList;
import java.util.List;

/** What two simulations say of a plan, in a planner's words. */
final class Findings {
    /** SUMO's random drivers move a time by about this much. */
    private static final double NOISE_MINUTES = 2;

    /** docs/model.md has the measured figures. */
    private static final String OWN_CAPACITIES =
            "SUMO's lanes carry what its cars make of them: about 1,400 vehicles an hour on a"
                    + " residential street and 2,300 on a motorway, reversed or not. That is more than the forecast assumes by default, so a"
                    + " quicker time in SUMO does not show that the forecast is too slow.";

    private Findings() {}

    static List<String> of(Run baseline, Run plan, Detail detail) {
        List<String> findings = new ArrayList<>();
        Double last = plan.simulated().p100();
        findings.add(
                last == null
                        ? unfinished("Under the plan", plan) + " Do not rely on the forecast."
                        : "In SUMO the last people are safe after " + duration(last) + ", "
                                + against(last, plan.planned().p100()) + ".");
        Double most = plan.simulated().p90();
        if (most != null) {
            findings.add("90% are safe after " + duration(most) + ", "
                    + against(most, plan.planned().p90()) + ".");
        }
        findings.add(gain(baseline, plan));
        findings.add(OWN_CAPACITIES);
        if (!plan.queues().isEmpty()) {
            findings.add("Under the plan, most time is lost in queues at "
                    + String.join(
                            "; ",
                            plan.queues().stream()
                                    .limit(3)
                                    .map(SecondOpinion.Queue::place)
                                    .distinct()
                                    .toList())
                    + ".");
        }
        if (plan.afterClosure() > 0) {
            findings.add("At least " + count(plan.afterClosure(), "vehicle") + " reached a road after it had closed."
                    + " SUMO let them through; in earnest they would be cut off. Order their zone out earlier.");
        }
        if (plan.teleports() + baseline.teleports() > 0) {
            findings.add("SUMO lifted vehicles out of a standstill or a collision " + count(plan.teleports(), "time")
                    + " under the plan"
                    + Words.format(" and %,d with no plan", baseline.teleports())
                    + ". Each such teleport makes its times look better than they are.");
        }
        if (detail == Detail.MESOSCOPIC) {
            findings.add(
                    "This is SUMO's quick, mesoscopic model. It is coarse at junctions, and in a town can be far slower than"
                            + " the full model: simulate in full before you act on it.");
        }
        return findings;
    }

    private static String unfinished(String which, Run run) {
        return Words.format(
                "%s, %,d of %s had not arrived when the simulation was stopped after %s.",
                which, run.neverArrived(), count(run.vehicles(), "vehicle"), duration(run.limitMinutes()));
    }

    private static String against(double simulated, double planned) {
        // The difference of the two times as they are shown.
        double later = (double) Math.round(simulated) - Math.round(planned);
        return Math.abs(later) < 1
                ? "as forecast"
                : Words.format(
                        "%s (%.0f%%) %s than forecast",
                        duration(Math.abs(later)), 100 * Math.abs(later) / planned, later > 0 ? "later" : "sooner");
    }

    private static String gain(Run baseline, Run plan) {
        Double without = baseline.simulated().p100();
        Double with = plan.simulated().p100();
        if (without == null) {
            return unfinished("With no plan", baseline);
        }
        if (with == null) {
            return "In SUMO the plan is worse than none: with no plan, everyone is safe after " + duration(without)
                    + ".";
        }
        if (plan.vehicles() != baseline.vehicles()) {
            return Words.format(
                    "The two cases' times cannot be compared: the forecast brings %s to safety under the plan, and %,d with no plan.",
                    count(plan.vehicles(), "vehicle"), baseline.vehicles());
        }
        double saving = baseline.planned().p100() - plan.planned().p100();
        String forecast = Math.round(saving) < 1
                ? " The forecast has it save them nothing."
                : " The forecast has it save them " + duration(saving) + ".";
        if (with > without + NOISE_MINUTES) {
            return "In SUMO the plan is worse than none: the last people are safe " + duration(with - without)
                    + " later." + forecast;
        }
        return with > without - NOISE_MINUTES
                ? "In SUMO the plan makes no clear difference to the last people." + forecast
                : "In SUMO the plan saves the last people " + duration(without - with) + "." + forecast;
    }
}
