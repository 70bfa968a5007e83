package io.clearway.report.crews;

import io.clearway.plan.Plan;
import io.clearway.scenario.Printing.Post;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place that a crew must attend, and its orders.
 *
 * @param number counts from 1 through the whole plan
 * @param corridor the corridor's id; null for a point off the corridors
 * @param name such as "Causeway at Mill Lane"
 * @param block sentences; never empty
 * @param waveThrough sentences
 * @param staff by the scenario's rule of thumb, as are the barricades
 * @param sharedWith the number of an earlier point at the same junction, whose crew is not counted again
 */
public record ControlPoint(
        int number,
        @Nullable Integer corridor,
        Kind kind,
        String name,
        Plan.Position position,
        long junction,
        List<String> block,
        List<String> waveThrough,
        int staff,
        int barricades,
        @Nullable Integer sharedWith,
        List<Arm> arms) {

    public enum Kind {
        START("Start", Post.TERMINUS),
        END("End", Post.TERMINUS),
        CROSSOVER("Crossover", Post.CROSSOVER),
        JUNCTION("Junction", Post.JUNCTION),
        /** Between junctions, where a direction loses a lane. */
        NARROWING("Narrowing", Post.JUNCTION),
        CLOSED_RAMP("Closed ramp", Post.CLOSED_RAMP),
        CLOSED_SIDE_ROAD("Closed side road", Post.CLOSED_SIDE_ROAD),
        EMERGENCY_LANE("Emergency lane", Post.EMERGENCY_LANE),
        /** Off the corridors, where heavy streams cross or merge. */
        TAKING_TURNS("Taking turns", Post.JUNCTION);

        private final String label;
        private final Post post;

        Kind(String label, Post post) {
            this.label = label;
            this.post = post;
        }

        public String label() {
            return label;
        }

        public Post post() {
            return post;
        }
    }
}
