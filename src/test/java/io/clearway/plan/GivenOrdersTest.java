package io.clearway.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.clearway.plan.describe.Words;
import io.clearway.scenario.Departures;
import io.clearway.scenario.Directing;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Post;
import io.clearway.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The sectors, posts and routes that a planner draws. */
class GivenOrdersTest {
    /** Half the people live west of a fork and half south of it. One road leads on to a near exit, one to a far one. */
    private static Town fork(int people) {
        Town town = new Town();
        town.departures = Departures.WORKERS;
        town.road("West Street", 2, 2, "-1000,0 -800,0 -600,0");
        town.road("West Road", 2, 2, "-600,0 0,0");
        town.road("South Street", 2, 2, "0,-1000 0,-800 0,-600");
        town.road("South Road", 2, 2, "0,-600 0,0");
        town.road("Near Road", 2, 2, "0,0 1000,0 2000,0");
        town.road("Far Road", 2, 2, "0,0 0,2000 0,9000");
        town.add(new Feature.Zone(
                "Town", town.box("-1100,-100 -700,100").union(town.box("-100,-1100 100,-700")), people));
        return town.exit("Near", "2000,0").exit("Far", "0,9000");
    }

    private static Feature west(Town town, String destination, Double startMinute) {
        return new Feature.Sector("West end", town.box("-1200,-200 -500,200"), destination, startMinute);
    }

    private static Map<String, Integer> arrivals(Plan plan) {
        return plan.forecast().withPlan().destinations().stream()
                .filter(place -> place.people() > 0)
                .collect(Collectors.toMap(place -> place.name(), place -> place.people()));
    }

    @Test
    void aSectorGoesWhereItIsSentAndTheRestWhereTheyWould() {
        Town town = fork(100);
        assertThat(arrivals(town.plan())).isEqualTo(Map.of("Near", 100));

        assertThat(arrivals(town.add(west(town, "Far", null)).plan())).isEqualTo(Map.of("Near", 50, "Far", 50));
    }

    @Test
    void aSectorOverridesItsZoneAndKeepsItsName() {
        Town town = new Town();
        town.road("Main Street", 2, 2, "-3000,0 -1000,0 -800,0 -400,0 -200,0 2000,0");
        town.zone("Town", 80, "-1100,-100 -100,100", "East")
                .exit("East", "2000,0")
                .exit("West", "-3000,0");

        Plan plan = town.add(west(town, "West", 15.0)).plan();

        assertThat(plan.sectors()).hasSize(2);
        assertThat(plan.sectors())
                .filteredOn(sector -> sector.name().equals("West end"))
                .extracting(Sector::destination, Sector::startMinute)
                .containsExactly(tuple("West", 15.0));
        assertThat(arrivals(plan)).containsOnlyKeys("East", "West");
    }

    @Test
    void aSectorWithNoOrdersOfItsOwnStaysApart() {
        Town town = fork(100);

        assertThat(town.add(west(town, null, null)).plan().sectors())
                .hasSize(2)
                .extracting(Sector::name, Sector::people)
                .contains(tuple("West end", 50));
    }

    @Test
    void aSectorLeavesAtItsOwnTime() {
        Town town = fork(100);

        town.departures = Departures.IMMEDIATE;
        Plan plan = town.add(west(town, null, 30.0)).plan();

        assertThat(plan.forecast().withPlan().p100()).isBetween(32.0, 36.0);
    }

    @Test
    void aSectorNeverLeavesBeforeItsZone() {
        Town town = new Town();
        town.road("Street", 2, 2, "-1000,0 -800,0 0,0 2000,0");
        town.add(new Feature.Zone("Town", town.box("-1100,-100 -700,100"), 20, null, 100, 60, null));

        Plan plan = town.exit("Out", "2000,0").add(west(town, null, 15.0)).plan();

        assertThat(plan.forecast().withPlan().p100()).isBetween(62.0, 65.0);
    }

    @Test
    void aSectorNeedsADestinationThatExistsHasRoomAndCanBeReached() {
        Town unknown = fork(100);
        assertThat(unknown.add(west(unknown, "Nowhere", null)).problems())
                .singleElement()
                .asString()
                .startsWith("Sector 'West end' is assigned to 'Nowhere', but no shelter or exit");

        Town full = fork(100).shelter("Hall", 30, "0,2000");
        assertThat(full.add(west(full, "Hall", null)).problems())
                .singleElement()
                .asString()
                .contains("'Hall' has 30 places, too few for the 50 people assigned to it from 'West end'");

        Town closed = fork(100).closure("Slide", 0, "-50,1000 50,1000");
        assertThat(closed.add(west(closed, "Far", null)).problems().get(0))
                .startsWith("Sector 'West end' is sent to 'Far', but no open road leads there for 50 people");
    }

    @Test
    void aSectorWithoutHomesIsPointedOut() {
        Town town = fork(100);
        town.add(new Feature.Sector("Field", town.box("500,500 900,900"), "Far", null));

        assertThat(town.plan().warnings()).anyMatch(warning -> warning.startsWith("Sector 'Field' holds no homes"));
    }

    @Test
    void whoeverIsOnARouteFollowsItToItsEnd() {
        Town town = fork(100);
        town.add(new Feature.Route("North", town.line("-590,12 -10,8 9,1990")));

        assertThat(arrivals(town.plan())).isEqualTo(Map.of("Near", 50, "Far", 50));
    }

    @Test
    void aRouteMustFollowRoadsThatCanBeDrivenItsWay() {
        Town acrossFields = fork(100);
        acrossFields.add(new Feature.Route("Short cut", acrossFields.line("-600,0 -300,0 0,1500 0,2000")));
        Town banned = fork(100).ban("-600,0 0,0 0,2000");
        banned.add(new Feature.Route("Short cut", banned.line("-600,0 0,0 0,2000")));

        for (Town town : new Town[] {acrossFields, banned}) {
            assertThat(town.problems()).singleElement().asString().startsWith("Route 'Short cut' follows no road");
        }
    }

    @Test
    void aRouteMayTrapNobody() {
        Town town = fork(100);
        town.add(new Feature.Route("Backwards", town.line("0,0 -600,0")));

        assertThat(town.problems())
                .singleElement()
                .asString()
                .startsWith("Keeping to the route 'Backwards' leaves 50 people");
    }

    @Test
    void aPinnedPostIsStaffedThoughItSavesNothingAndCountsAgainstTheLimit() {
        Town town = fork(100);
        assertThat(town.plan().staffing().posts()).isEmpty();
        town.add(new Post("Fork", town.point("20,20"), Post.Rule.PIN));

        Plan plan = town.plan();

        assertThat(plan.staffing().posts()).hasSize(1);
        assertThat(plan.junctions()).hasSize(1);
        assertThatThrownBy(() -> plan(town, new Directing(0, false, false)))
                .hasMessageContaining("pinned posts need " + plan.staff() + " staff, and the scenario has 0");
    }

    @Test
    void aRemovedPostTakesItsSplitAndItsCorridorsWithIt() {
        Town town = new Town().island(20_000);
        town.road("Approach", 6, 0, "0,0 500,0");
        town.road("North Road", 1, 1, "500,0 2000,500 4000,500");
        town.road("South Road", 1, 1, "500,0 2000,-500 4000,-500");
        town.exit("North", "4000,500").exit("South", "4000,-500");
        Plan free = town.plan();
        assertThat(free.splits()).hasSize(1);
        assertThat(free.corridors()).isNotEmpty();
        long fork = free.splits().get(0).junction();

        Plan plan = town.add(new Post("Fork", town.point("500,0"), Post.Rule.REMOVE))
                .plan();

        assertThat(plan.splits()).noneMatch(split -> split.junction() == fork);
        assertThat(plan.staffing().posts()).noneMatch(post -> post.junction() == fork);
        assertThat(town.rule(Feature.Reversal.Rule.FORCE, "500,0 2000,500").problems())
                .singleElement()
                .asString()
                .startsWith("A forced reversal needs a crew at a junction whose post is removed");
    }

    @Test
    void ordersAsGivenGetNothingAdded() {
        Town town = fork(20_000).station("0,2000");
        var asGiven = new Directing(null, true, true);

        Plan bare = plan(town, asGiven);

        assertThat(bare.staff()).isZero();
        assertThat(arrivals(bare)).isEqualTo(Map.of("Near", 20_000));
        assertThat(bare.sectors()).allMatch(sector -> sector.startMinute() == 0);
        assertThat(bare.assumptions().get(0)).contains("as they stand");
        assertThat(bare.forecast().withPlan().p90())
                .isGreaterThan(1.3 * town.plan().forecast().withPlan().p90());

        Plan given = plan(town.rule(Feature.Reversal.Rule.FORCE, "0,0 2000,0").add(west(town, "Far", null)), asGiven);

        assertThat(given.corridors()).extracting(Plan.Corridor::name).containsExactly("Near Road");
        assertThat(given.splits()).isEmpty();
        assertThat(arrivals(given)).isEqualTo(Map.of("Near", 10_000, "Far", 10_000));
    }

    @Test
    void theFirstForecastsAreThoseOfNoPlanAndOfTheOrdersAsGiven() {
        Town town = fork(20_000);
        town.rule(Feature.Reversal.Rule.FORCE, "0,0 2000,0");
        List<String> heard = new CopyOnWriteArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void stage(String doing, double done) {}

            @Override
            public void firstForecast(String sentences) {
                heard.add(sentences);
            }

            @Override
            public boolean wantsProvisional() {
                return true;
            }
        };

        Forecast forecast =
                plan(town, new Directing(null, false, true), listener).forecast();

        String noPlan = "First forecast: with no plan, 90% are out in about "
                + Words.duration(forecast.noPlan().p90()) + ".";
        String own = "With your own orders alone, 90% are out in about "
                + Words.duration(forecast.withPlan().p90()) + ".";
        assertThat(forecast.withPlan().p90()).isNotEqualTo(forecast.noPlan().p90());
        assertThat(heard).containsExactly(noPlan, noPlan + " " + own);
    }

    private static Plan plan(Town town, Directing directing) {
        return plan(town, directing, (doing, done) -> {});
    }

    private static Plan plan(Town town, Directing directing, Progress progress) {
        Scenario drawn = town.scenario();
        var scenario =
                new Scenario(drawn.name(), drawn.features(), drawn.settings().withDirecting(directing));
        return Planner.plan(town.roads(), scenario, progress).plan();
    }

    @Test
    void aPostNeedsAJunctionAndTheLaterOfTwoCounts() {
        Town town = fork(100);
        town.add(new Post("On", town.point("90,0"), Post.Rule.PIN));
        town.add(new Post("Off", town.point("0,0"), Post.Rule.REMOVE));

        Plan plan = town.plan();

        assertThat(plan.staff()).isZero();
        assertThat(plan.warnings()).anyMatch(warning -> warning.startsWith("Post 'On' changes nothing"));
        assertThat(town.add(new Post("Lost", town.point("1000,0"), Post.Rule.PIN))
                        .problems()
                        .get(0))
                .startsWith("Post 'Lost' is more than 200 m from any junction");
    }
}
