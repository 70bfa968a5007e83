package io.clearway.simulation;

import static io.clearway.plan.describe.Words.count;
import static io.clearway.plan.describe.Words.duration;

import io.clearway.plan.describe.Words;
import io.clearway.simulation.SecondOpinion.Run;
import java.util.ArrayList;
import java.util.List;

/** What two simulations say of a plan, in a planner's words. */
final class Findings {
    /** Rounding to whole vehicles and steps, and SUMO's random drivers, move a time by about this much. */
    private static final double NOISE_MINUTES = 2;

    private Findings() {}

    static List<String> of(Run baseline, Run plan, boolean hasCorridors, Detail detail) {
        List<String> findings = new ArrayList<>();
        Double last = plan.simulated().p100();
        findings.add(
                last == null
                        ? unfinished("Under the plan", plan) + " Do not rely on the plan's times."
                        : "In SUMO the last people are safe after " + duration(last) + ", "
                                + against(last, plan.planned().p100()) + ".");
        Double most = plan.simulated().p90();
        if (most != null) {
            findings.add("90% are safe after " + duration(most) + ", "
                    + against(most, plan.planned().p90()) + ".");
        }
        if (hasCorridors) {
            findings.add(gain(baseline, plan));
        }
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
                    + (hasCorridors ? Words.format(" and %,d without it", baseline.teleports()) : "")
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
                ? "as planned"
                : Words.format(
                        "%s (%.0f%%) %s than planned",
                        duration(Math.abs(later)), 100 * Math.abs(later) / planned, later > 0 ? "later" : "sooner");
    }

    private static String gain(Run baseline, Run plan) {
        Double without = baseline.simulated().p100();
        Double with = plan.simulated().p100();
        if (without == null) {
            return unfinished("With no reversal", baseline);
        }
        if (with == null) {
            return "The plan loses to its baseline in SUMO: with no reversal, everyone is safe after "
                    + duration(without) + ".";
        }
        String planned = " The plan expects them to save "
                + duration(
                        Math.max(0, baseline.planned().p100() - plan.planned().p100())) + ".";
        if (with > without + NOISE_MINUTES) {
            return "The plan loses to its baseline in SUMO: with the corridors, the last people are safe "
                    + duration(with - without) + " later." + planned;
        }
        return with > without - NOISE_MINUTES
                ? "In SUMO the corridors make no clear difference to the last people." + planned
                : "In SUMO the corridors save the last people " + duration(without - with) + "." + planned;
    }
}
