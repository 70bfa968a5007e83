package io.clearway.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.roads.Approach;
import io.clearway.roads.RoadClass;
import io.clearway.scenario.Departures;
import io.clearway.scenario.Feature.Reversal.Rule;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search for orders. Jammed, a lane passes 36 people a minute and a reversed one 25.2; a corridor takes four staff. */
class StaffTest {
    private static final double LANE = 36;
    private static final double WITH_A_REVERSED_LANE = 36 + 25.2;

    private static Plan plan(Town town, Integer staff) {
        town.staff = staff;
        return town.plan();
    }

    private static double lastOut(Plan plan) {
        return plan.forecast().withPlan().p100();
    }

    private static Town bridge(int people) {
        Town town = new Town().island(people).exit("Mainland", "6000,0");
        town.road("Bridge", 1, 1, "0,0 3000,0 6000,0");
        return town;
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "3, 0", "4, 1", "50, 1"})
    void aCorridorIsOrderedOnlyIfThereAreStaffForBothOfItsEnds(int staff, int corridors) {
        Plan plan = plan(bridge(2000), staff);

        assertThat(plan.corridors()).hasSize(corridors);
        assertThat(plan.staff()).isEqualTo(4 * corridors);
        assertThat(lastOut(plan)).isCloseTo(6 + 2000 / (corridors == 0 ? LANE : WITH_A_REVERSED_LANE), Town.ROUNDING);
        assertThat(plan.staffing().options()).extracting(Staffing.Option::staff).containsExactly(0, 4);
    }

    @ParameterizedTest
    @CsvSource({"3000, 2000, Bridge", "2000, 3000, Village Road"})
    void staffForOneOfTwoCorridorsGoToTheOneThatSavesMore(int island, int village, String road) {
        Town town =
                bridge(island).zone("Village", village, "-350,4900 -50,5100").exit("Hills", "6000,5000");
        town.road("Village Square", 8, 8, "-300,5000 -150,5000 0,5000");
        town.road("Village Road", 1, 1, "0,5000 3000,5000 6000,5000");

        Plan plan = plan(town, 5);

        assertThat(plan.corridors()).extracting(Plan.Corridor::name).containsExactly(road);
        assertThat(plan.staff()).isEqualTo(4);
        assertThat(lastOut(plan)).isCloseTo(6 + 2000 / LANE, Town.ROUNDING);
        assertThat(plan(town, 8).corridors()).hasSize(2);
    }

    @Test
    void withNoCrewABannedTurnIsNotMade() {
        Town town = new Town().island(10).exit("Gate", "1000,1000");
        town.road("High Street", 1, 0, "0,0 500,0 1000,0");
        town.road("Mill Lane", 1, 0, "1000,0 1000,1000");
        town.road("Long Way", 1, 0, "1000,0 4000,0 4000,1000 1000,1000");

        Plan plan = plan(town.ban("500,0 1000,0 1000,1000"), 0);

        assertThat(lastOut(plan)).isCloseTo(8.5, Town.ROUNDING);
        assertThat(plan.sectors())
                .singleElement()
                .satisfies(sector ->
                        assertThat(sector.route()).extracting(Plan.Leg::street).endsWith("High Street", "Long Way"));
    }

    /** One street leads out of the zone to a fork, with a lane to an exit on each side. */
    private static Town fork() {
        Town town = new Town().island(3000).exit("North", "4000,1000").exit("South", "4000,-1000");
        town.road("High Street", 4, 0, "0,0 1000,0");
        town.road("North Road", 1, 0, "1000,0 4000,1000");
        town.road("South Road", 1, 0, "1000,0 4000,-1000");
        return town;
    }

    @Test
    void aStreamIsSplitOnlyIfSomebodyCanStandAtTheFork() {
        Plan alone = plan(fork(), 0);
        Plan split = plan(fork(), 1);

        assertThat(alone.splits()).isEmpty();
        assertThat(lastOut(alone)).isCloseTo(4.4 + 3000 / LANE, Town.ROUNDING);
        assertThat(split.splits())
                .singleElement()
                .satisfies(fork -> assertThat(fork.branches())
                        .extracting(branch -> branch.share() + " to " + branch.destination())
                        .containsExactlyInAnyOrder("1 to North", "1 to South"));
        assertThat(split.staffing().posts())
                .singleElement()
                .satisfies(post -> assertThat(post.duties()).contains(Staffing.Duty.SPLIT));
        assertThat(lastOut(split)).isBetween(4 + 3000 / 80.0, 6 + 3000 / (2 * LANE));
    }

    @Test
    void aForcedCorridorWithoutItsStaffIsRefused() {
        Town town = bridge(2000).rule(Rule.FORCE, "0,0 6000,0");
        town.staff = 3;

        assertThat(town.problems()).singleElement().asString().contains("need 4 staff", "has 3");
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 100})
    void noCorridorIsOrderedForAMomentsGain(int people) {
        Plan plan = bridge(people).plan();

        assertThat(plan.corridors()).isEmpty();
        assertThat(plan.staff()).isZero();
    }

    @Test
    void noCorridorIsAFewMetresLong() {
        Town town = new Town().island(3000).exit("Mainland", "3000,0");
        town.road("High Street", 2, 0, "0,0 1000,0");
        town.road("Gateway", 1, 1, "1000,0 1020,0");
        town.road("Low Street", 2, 0, "1020,0 3000,0");

        assertThat(town.plan().corridors()).isEmpty();
    }

    @Property(tries = 12, seed = "16", shrinking = ShrinkingMode.OFF)
    void moreStaffNeverGiveAWorsePlan(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Town town = RandomTownsTest.hinder(RandomTownsTest.town(random), random);
        Plan fewer = plan(town, 0);

        assertThat(fewer.staff()).isZero();
        assertThat(List.of(
                        fewer.corridors(),
                        fewer.splits(),
                        fewer.junctions(),
                        fewer.emergencyRoutes(),
                        fewer.staffing().posts()))
                .allMatch(List::isEmpty);
        for (int staff : new int[] {1 + random.nextInt(4), 5 + random.nextInt(8), 1000}) {
            Plan more = plan(town, staff);

            assertThat(more.staff()).isBetween(fewer.staff(), staff);
            // An emergency lane is ordered for its own sake, and takes a lane from the evacuation.
            if (more.emergencyRoutes().size() == fewer.emergencyRoutes().size()) {
                assertNoWorse(more, fewer);
            }
            assertThat(more.corridors()).allMatch(corridor -> corridor.metres() >= 100);
            fewer = more;
        }
    }

    /** People count first: those who are safe, and those who are so by the deadline. */
    private static void assertNoWorse(Plan more, Plan fewer) {
        Forecast.Result is = more.forecast().withPlan();
        Forecast.Result was = fewer.forecast().withPlan();
        assertThat(is.safe()).isGreaterThanOrEqualTo(was.safe());
        if (is.safe() == was.safe() && more.deadline() == null) {
            assertThat(is.p90()).isLessThanOrEqualTo(was.p90());
            assertThat(is.p100()).isLessThanOrEqualTo(1.03 * was.p100());
        }
    }

    @Test
    void aStopSignThatOnlyBoldDriversGetPastHasAPostIfStaffAllow() {
        Town town = new Town().zone("West", 700, "-650,-50 -450,50").zone("South", 800, "-50,-650 50,-450");
        town.road("High Street", 1, 0, "-600,0 -500,0 0,0 500,0");
        town.road("Mill Lane", 1, 0, "0,-600 0,-500 0,0")
                .is(RoadClass.SECONDARY)
                .endsAt(Approach.Control.STOP);
        town.exit("East", "500,0").departures = new Departures(60, List.of(100.0));
        town.shippedLaneCapacities = true;

        Plan plan = town.plan();
        Plan without = plan(town, 0);

        assertThat(plan.staffing().options())
                .extracting(Staffing.Option::precautions)
                .containsExactly(0, 1);
        assertThat(plan.junctions()).hasSize(1);
        assertThat(without.junctions()).isEmpty();
        assertThat(without.forecast().withPlan().p90()
                        - plan.forecast().withPlan().p90())
                .isBetween(0.0, 1.0);
    }

    @Test
    void settingTheStaffOfAnOptionGivesThatPlan() {
        Town town = RandomTownsTest.town(new SplittableRandom(3));
        List<Staffing.Option> options = town.plan().staffing().options();

        assertThat(options).hasSizeGreaterThan(1).allSatisfy(option -> {
            Plan plan = plan(town, option.staff());
            assertThat(plan.staff()).isEqualTo(option.staff());
            assertThat(plan.forecast().withPlan().times()).isEqualTo(new Plan.Times(option.p90(), option.p100()));
        });
    }
}
