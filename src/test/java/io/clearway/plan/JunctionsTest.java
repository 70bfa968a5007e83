package io.clearway.plan;

import static io.clearway.plan.Town.lanesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.clearway.roads.RoadClass;
import io.clearway.scenario.Departures;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Weather;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times are checked against arithmetic: vehicles over what the lanes pass in an hour, and the drive. */
class JunctionsTest {
    private static final double STRAIGHT = 1300;
    private static final double TURNING = 0.7 * STRAIGHT;

    private static Town town() {
        Town town = new Town();
        town.junctionCapacity = STRAIGHT;
        town.maxCorridors = 0;
        return town;
    }

    private static double minutes(int people, double vehiclesPerHour) {
        return 60 * (people / 2.0) / vehiclesPerHour;
    }

    /** High Street goes straight on into a wide road, and Mill Lane turns into it. */
    private static Town merge(int lanes, int west, int south, double southStarts) {
        Town town = town();
        town.road("High Street", lanes, 0, "-600,0 -500,0 0,0");
        town.road("Mill Lane", lanes, 0, "0,-600 0,-500 0,0");
        town.road("Avenue", 8, 0, "0,0 1000,0");
        return town.zone("West", west, "-650,-50 -450,50")
                .add(new Feature.Zone("South", town.box("-50,-650 50,-450"), south, null, 100, southStarts, null))
                .exit("East", "1000,0");
    }

    private static double clearance(Town town) {
        return town.plan().minutes().plan().p100();
    }

    @ParameterizedTest
    @CsvSource({"1, 3000, 2000", "1, 5000, 400", "2, 2000, 6000"})
    void roadsThatMeetTakeTurns(int lanes, int west, int south) {
        Plan plan = merge(lanes, west, south, 0).plan();

        double expected = minutes(west, lanes * STRAIGHT) + minutes(south, lanes * TURNING) + 1.5;
        // The time is divided beforehand, by an estimate, so one road may finish a little before the other.
        assertThat(plan.minutes().plan().p100()).isBetween(expected - 1, 1.05 * expected);
        assertThat(plan.minutes().bound().p100()).isBetween(expected - 1, 1.05 * expected);
        assertThat(plan.bottlenecks().get(0).description()).contains("slowed by turns and cross traffic");
    }

    @Test
    void aTurningPocketAddsNothingToARoadsTurn() {
        Town town = town();
        town.road("High Street", 1, 0, "-600,0 -500,0 -40,0");
        town.road("High Street", 3, 0, "-40,0 0,0");
        town.road("Mill Lane", 1, 0, "0,-600 0,-500 0,0");
        town.road("Avenue", 8, 0, "0,0 1000,0");
        town.zone("West", 3000, "-650,-50 -450,50").zone("South", 2000, "-50,-650 50,-450");

        assertThat(clearance(town.exit("East", "1000,0")))
                .isCloseTo(clearance(merge(1, 3000, 2000, 0)), withinPercentage(2));
    }

    @Test
    void withNoJunctionCapacityTheyDoNot() {
        Town town = merge(1, 3000, 2000, 0);
        town.junctionCapacity = null;

        assertThat(clearance(town)).isCloseTo(minutes(3000, 1200) + 1.5, Town.ROUNDING);
        assertThat(town.plan().assumptions()).anyMatch(line -> line.startsWith("Junctions hold nobody up"));
    }

    @Test
    void weatherSlowsJunctionsToo() {
        Town snowy = merge(1, 3000, 2000, 0);
        snowy.weather = Weather.HEAVY_SNOW;

        assertThat(clearance(snowy)).isCloseTo(clearance(merge(1, 3000, 2000, 0)) / 0.78, withinPercentage(2));
    }

    @Test
    void aZoneThatLeavesFirstHasTheJunctionToItself() {
        Plan plan = merge(1, 3000, 2000, 150).plan();

        assertThat(plan.zones().get(0).minutes().p100()).isCloseTo(minutes(3000, STRAIGHT) + 1.5, withinPercentage(4));
        assertThat(plan.minutes().plan().p100() - 150).isBetween(minutes(2000, TURNING), 1.15 * minutes(2000, TURNING));
    }

    @Test
    void aLaneThatIsNeededToClearAJunctionIsNotFree() {
        assertThat(lanesOf("High Street", merge(2, 2000, 6000, 0).outcome()))
                .last()
                .satisfies(use -> {
                    assertThat(use.peakForward()).isLessThan(STRAIGHT / 2);
                    assertThat(use.planForward()).isEqualTo(2);
                    assertThat(use.capacityForward()).isCloseTo(use.peakForward(), withinPercentage(1));
                });
    }

    @ParameterizedTest
    @CsvSource({"'0,0 500,0 1000,0', '1000,0', 1300", "'0,0 500,0 500,500', '500,500', 910"})
    void aCornerSlowsAMainRoad(String places, String exit, double vehiclesPerHour) {
        Town town = town().island(3000);
        town.road("High Street", 1, 1, places);

        assertThat(clearance(town.exit("Gate", exit))).isCloseTo(minutes(3000, vehiclesPerHour) + 1, Town.ROUNDING);
    }

    /** Back Lane leaves High Street and joins it again, around a stretch of so many lanes. */
    private static Town withBackLane(int lanes) {
        Town town = town().island(4000);
        town.road("High Street", 2, 0, "0,0 500,0");
        town.road("High Street", lanes, 0, "500,0 1000,0 1500,0");
        town.road("High Street", 4, 0, "1500,0 2000,0");
        town.road("Back Lane", 1, 0, "500,0 900,100 1100,100 1500,0").is(RoadClass.RESIDENTIAL);
        return town.exit("Gate", "2000,0");
    }

    @Test
    void aRatRunIsDrivenOnlyForWantOfRoom() {
        assertThat(lanesOf("Back Lane", withBackLane(2).outcome())).isEmpty();
        assertThat(clearance(withBackLane(1))).isCloseTo(minutes(4000, STRAIGHT + 500) + 2, Town.ROUNDING);
    }

    @Test
    void aRatRunStaysOpenForThoseWhomAClosureWillSendThere() {
        Plan plan = withBackLane(2).closure("Flood", 40, "1000,-20 1000,20").plan();

        assertThat(plan.people().stranded()).isZero();
        // By minute 40 the two lanes before the fork have passed nearly 40 minutes' worth.
        assertThat(plan.minutes().plan().p100()).isCloseTo(40 + minutes(4000 - 3400, 500), withinPercentage(8));
    }

    @Test
    void theRoadsPastAShelterGetTimeForThoseItCannotTake() {
        Town town = town();
        town.road("High Street", 1, 0, "-600,0 -500,0 0,0 1000,0");
        town.road("Mill Lane", 1, 1, "0,-2000 0,-1000 0,-900 0,0");
        town.zone("West", 4000, "-650,-50 -450,50").zone("South", 1000, "-50,-1050 50,-850");
        town.shelter("School", 700, "0,-2000").exit("East", "1000,0");

        assertThat(clearance(town)).isLessThan(1.05 * (minutes(4000, STRAIGHT) + minutes(300, TURNING) + 2));
    }

    @Test
    void plainRoutesDriveEachStreetOneWay() {
        assertThat(drivenBothWays(null)).isPositive();
        assertThat(drivenBothWays(STRAIGHT)).isZero();
    }

    private static long drivenBothWays(Double junctionCapacity) {
        Town town = town();
        town.junctionCapacity = junctionCapacity;
        town.departures = Departures.RESIDENTS;
        for (int i = 0; i <= 1800; i += 300) {
            for (int j = 0; j < 1800; j += 300) {
                town.road("Street", 1, 1, j + "," + i + " " + (j + 300) + "," + i)
                        .is(RoadClass.RESIDENTIAL);
                town.road("Avenue", 1, 1, i + "," + j + " " + i + "," + (j + 300))
                        .is(RoadClass.RESIDENTIAL);
            }
        }
        town.road("East Road", 1, 1, "1800,0 3000,0");
        town.road("North Road", 1, 1, "300,1800 300,6000");
        town.zone("Town", 12_000, "-50,-50 1850,1850").exit("East", "3000,0").exit("North", "300,6000");
        return town.outcome().lanes().stream()
                .filter(use -> use.peakForward() > 0 && use.peakBackward() > 0)
                .count();
    }
}
