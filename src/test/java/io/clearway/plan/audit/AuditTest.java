package io.clearway.plan.audit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.clearway.plan.LaneUse;
import io.clearway.plan.Outcome;
import io.clearway.plan.Plan;
import io.clearway.plan.Town;
import io.clearway.plan.audit.Evidence.Home;
import io.clearway.plan.audit.Evidence.Journey;
import io.clearway.plan.audit.Evidence.Route;
import io.clearway.roads.Basis;
import io.clearway.roads.Lanes;
import io.clearway.roads.Segment;
import io.clearway.scenario.Departures;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tampers with a good plan, in one way at a time. */
class AuditTest {
    private static final int PEOPLE = 2720;
    private static final Town TOWN = town();
    private static final Outcome GOOD = TOWN.outcome();

    private static Town town() {
        Town town = new Town().island(PEOPLE).shelter("School", PEOPLE, "6000,0");
        town.road("Causeway", 2, 2, "0,0 2000,0 4000,0 6000,0");
        return town;
    }

    /** The plan, with journeys down the causeway that are worked out from its curve. */
    static final class Case {
        private static final ObjectMapper JSON = new ObjectMapper();

        final JsonNode plan = JSON.valueToTree(GOOD.plan());
        final List<LaneUse> lanes = new ArrayList<>(Town.lanesOf("Causeway", GOOD));
        final List<Segment> roads =
                new ArrayList<>(lanes.stream().map(LaneUse::segment).toList());
        final List<Feature> features = new ArrayList<>(TOWN.scenario().features());
        final List<Journey> journeys = new ArrayList<>();
        final List<Evidence.Turns> turns = new ArrayList<>();
        final Home home = new Home(0, roads.get(0).from());
        Settings settings = TOWN.scenario().settings();
        int living = PEOPLE;

        Case() {
            List<Integer> safe = GOOD.plan().curves().safe().plan();
            int steps = safe.lastIndexOf(0) + 1;
            Route route = new Route(new int[] {0, 2, 4}, new int[] {0, steps / 3, 2 * steps / 3}, steps);
            for (int step = steps; step < safe.size(); step++) {
                journeys.add(new Journey(home, safe.get(step) - safe.get(step - 1), step - steps, route, 0));
            }
        }

        void audit() {
            Audit.check(
                    new Scenario("Exercise", features, settings),
                    new Outcome(JSON.convertValue(plan, Plan.class), lanes),
                    new Evidence(roads, List.of(Set.of(roads.get(2).to())), Map.of(home, living), 1, journeys, turns));
        }

        void tell(String object, String member, Object value) {
            ((ObjectNode) plan.at(object)).set(member, JSON.valueToTree(value));
        }

        void drive(int steps, int... legs) {
            journeys.replaceAll(old ->
                    new Journey(home, old.people(), old.departs(), new Route(legs, new int[legs.length], steps), 0));
        }

        void middleLanes(int forward, int backward, int free, Integer corridor) {
            lanes.set(1, new LaneUse(roads.get(1), forward, backward, 0, 0, free, corridor, 0, 0, 0, 0, 0, List.of()));
        }

        void middleRoad(Segment.Form form, Lanes today) {
            Segment old = roads.get(1);
            roads.set(
                    1,
                    new Segment(
                            old.id(),
                            old.osmWay(),
                            old.from(),
                            old.to(),
                            old.name(),
                            old.ref(),
                            old.roadClass(),
                            form,
                            old.access(),
                            false,
                            today,
                            old.kilometresPerHour(),
                            old.speedBasis(),
                            old.metres(),
                            old.line()));
            middleLanes(4, 0, 0, 1);
        }

        void zone(String destination, double startMinute, Departures departures) {
            features.set(
                    0,
                    new Feature.Zone(
                            "Island", features.get(0).geometry(), PEOPLE, destination, 100, startMinute, departures));
        }

        void limits(double setUpMinutes, Double intake) {
            settings = new Settings(
                    2,
                    settings.departures(),
                    0.7,
                    settings.laneCapacity(),
                    settings.reversibleFrom(),
                    setUpMinutes,
                    intake,
                    null,
                    null);
        }
    }

    private static Arguments finds(String finding, Consumer<Case> tampering) {
        return Arguments.of(finding, tampering);
    }

    static Stream<Arguments> tamperings() {
        return Stream.of(
                finds("do not add up", c -> c.middleLanes(4, 1, 0, 1)),
                finds("do not add up", c -> c.middleLanes(5, 0, -1, 1)),
                finds("outside a corridor", c -> c.middleLanes(4, 0, 0, null)),
                finds(
                        "may not be reversed",
                        c -> c.middleRoad(Segment.Form.RAMP, c.roads.get(1).lanes())),
                finds(
                        "may not be reversed",
                        c -> c.middleRoad(
                                Segment.Form.ROUNDABOUT, c.roads.get(1).lanes())),
                finds("driven both ways", c -> {
                    c.middleRoad(Segment.Form.ROAD, new Lanes(0, 0, 2, Basis.EDITED));
                    c.middleLanes(1, 1, 0, null);
                }),
                finds("reversed lanes differ", c -> c.tell("", "corridors", List.of())),
                finds("in pieces", c -> c.middleLanes(2, 2, 0, null)),
                finds("in pieces", c -> c.middleLanes(0, 4, 0, 1)),
                finds("over capacity", c -> c.middleLanes(3, 1, 0, 1)),
                finds("over capacity", c -> c.limits(5, null)),
                finds(
                        "closed or over",
                        c -> c.features.add(new Feature.Closure("Flood", TOWN.box("2900,-9 3000,9"), 15))),
                finds("junction 7 is over capacity", c -> {
                    c.settings = c.settings.withJunctionCapacity(1300.0);
                    c.turns.add(new Evidence.Turns(7, new int[][] {{0}, {2}}));
                }),
                finds("traffic but no lanes", c -> c.lanes.remove(0)),
                finds(
                        "no people or no start",
                        c -> c.journeys.add(
                                new Journey(c.home, -1, 0, c.journeys.get(0).route(), 0))),
                finds("jumps", c -> c.drive(12, 0, 4)),
                finds("short of safety", c -> c.drive(12, 0, 2)),
                finds("quicker than the roads", c -> c.drive(2, 0, 2, 4)),
                finds("than live there", c -> c.living--),
                finds("before they are ready", c -> c.zone(null, 5, null)),
                finds("before they are ready", c -> c.zone(null, 0, Departures.WORKERS)),
                finds("wrong place", c -> c.zone("Arena", 0, null)),
                finds(
                        "overfull",
                        c -> c.features.set(
                                1,
                                new Feature.Shelter(
                                        "School", c.features.get(1).geometry().getCentroid(), PEOPLE - 1))),
                finds("fills too fast", c -> c.limits(0, 4000.0)),
                finds("misreported", c -> c.tell("/destinations/0", "people", PEOPLE - 5)),
                finds("zone 'Island' are not accounted", c -> c.tell("/zones/0/people", "stranded", 1)),
                finds("people are not accounted", c -> c.tell("/people", "total", PEOPLE + 1)),
                finds(
                        "curve is wrong",
                        c -> c.tell(
                                "/curves/safe",
                                "plan",
                                GOOD.plan().curves().safe().baseline())),
                finds(
                        "beats its own bound",
                        c -> c.tell(
                                "/curves/safe",
                                "bound",
                                GOOD.plan().curves().safe().baseline())),
                finds("beats its own bound", c -> c.tell("/minutes/bound", "p100", 99)),
                finds("90% time", c -> c.tell("/minutes/plan", "p90", 20)),
                finds("100% time", c -> c.tell("/minutes/plan", "p100", 25)));
    }

    @Test
    void theGoodPlanPasses() {
        assertThatCode(new Case()::audit).doesNotThrowAnyException();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tamperings")
    void aTamperedPlanFails(String finding, Consumer<Case> tampering) {
        Case tampered = new Case();
        tampering.accept(tampered);

        assertThatThrownBy(tampered::audit)
                .isInstanceOf(Audit.FailedException.class)
                .hasMessageContaining(finding);
    }
}
