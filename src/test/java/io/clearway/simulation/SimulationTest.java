package io.clearway.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.clearway.plan.Plan;
import io.clearway.plan.Planner;
import io.clearway.plan.Progress;
import io.clearway.plan.RandomTownsTest;
import io.clearway.plan.Town;
import io.clearway.plan.describe.Replay;
import io.clearway.roads.Approach;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.RoadClass;
import io.clearway.scenario.Departures;
import io.clearway.scenario.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
    private static final Progress QUIET = (doing, done) -> {};

    @TempDir
    Path folder;

    private static Replay replay(Town town) {
        return Planner.replay(town.roads(), town.scenario(), QUIET);
    }

    private static Sumo sumo() {
        return Sumo.installed().orElseThrow(() -> new AssertionError(Sumo.MISSING));
    }

    private Simulation export(Town town) throws IOException {
        return Simulation.export(replay(town), Detail.MICROSCOPIC, folder);
    }

    /** With a post at every junction, whether or not the search finds it worth its staff. */
    private Simulation exportWithCrews(Town town) throws IOException {
        Replay found = replay(town);
        BitSet posts = new BitSet();
        posts.set(0, found.evacuation().network().streets().graph().nodes());
        return Simulation.export(
                new Replay(found.outcome(), found.evacuation(), found.orders().withPosts(posts), found.corridors()),
                Detail.MICROSCOPIC,
                folder);
    }

    private List<String> values(String file, String element, String attribute) throws IOException {
        List<String> values = new ArrayList<>();
        XmlFile.read(folder.resolve(file), element, attributes -> values.add(attributes.apply(attribute)));
        return values;
    }

    private static Town bridge(String name, int people) {
        Town town = new Town().island(people);
        town.road(name, 1, 1, "0,0 500,0 1000,0");
        return town.exit("Mainland", "1000,0");
    }

    /** Two zones, each with its own exit straight across the other's road. */
    private static Town crossroads(int people) {
        Town town = new Town();
        town.road("High Street", 1, 0, "-600,0 -500,0 0,0 500,0");
        town.road("Mill Lane", 1, 0, "0,-600 0,-500 0,0 0,500").is(RoadClass.SECONDARY);
        return town.zone("West", 1500, "-650,-50 -450,50", "East")
                .zone("South", people, "-50,-650 50,-450", "North")
                .exit("East", "500,0")
                .exit("North", "0,500");
    }

    @ParameterizedTest
    @EnumSource(DrivingSide.class)
    void sumoConfirmsWhatAReversedLaneSaves(DrivingSide side) throws IOException {
        Town town = bridge("<Bridge> & \"Ford\"\u0001", 1000);
        town.shippedLaneCapacities = true;
        town.side = side;

        SecondOpinion opinion = export(town).run(sumo(), QUIET);

        for (SecondOpinion.Run run : List.of(opinion.baseline(), opinion.plan())) {
            assertThat(run.vehicles()).isEqualTo(500);
            assertThat(run.teleports() + run.neverArrived()).isZero();
            // Nothing meters SUMO's cars, and its lanes carry more than the forecast's.
            assertThat(run.simulated().p90()).isLessThan(run.planned().p90() + 2);
            assertThat(run.simulated().p100()).isLessThan(run.planned().p100() + 2);
        }
        assertThat(opinion.plan().simulated().p100()
                        / opinion.baseline().simulated().p100())
                .isBetween(0.5, 0.75);
        assertThat(opinion.findings())
                .anyMatch(line -> line.startsWith("In SUMO the plan saves"))
                .anyMatch(line -> line.startsWith("SUMO's lanes carry"));
        assertThat(values("baseline/roads.edg.xml", "edge", "numLanes")).endsWith("1", "1");
        assertThat(values("plan/roads.edg.xml", "edge", "numLanes")).endsWith("2", "2");
        assertThat(values("plan/roads.edg.xml", "edge", "name")).contains("<Bridge> & \"Ford\"  (contraflow)");
        assertThat(values("plan/roads.net.xml", "net", "lefthand"))
                .containsExactly(side == DrivingSide.LEFT ? "true" : "0");
        assertThat(SecondOpinion.parse(opinion.json())).isEqualTo(opinion);
    }

    @Test
    void theVersionIsReadInBothOfItsSpellings() {
        assertThat(Sumo.versionIn("Eclipse SUMO sumo Version 1.15.0\n Build features"))
                .isEqualTo("1.15.0");
        assertThat(Sumo.versionIn("Eclipse SUMO sumo 1.27.1\n Eclipse Public License Version 2"))
                .isEqualTo("1.27.1");
    }

    @Test
    void anEmergencyLaneIsNotTheEvacuees() throws IOException {
        export(Town.causeway(9600).station("6000,0"));

        assertThat(values("plan/roads.edg.xml", "edge", "numLanes")).endsWith("3", "3");
    }

    @Property(tries = 6, seed = "1")
    void everyoneGetsAVehicleAndNoMore(@ForAll @IntRange(min = 1, max = 3000) int people) {
        List<Demand.Vehicle> vehicles =
                new Demand(replay(bridge("Bridge", people)).plan()).vehicles();

        assertThat(vehicles).hasSize((people + 1) / 2);
        assertThat(vehicles.stream().map(Demand.Vehicle::departSeconds).toList())
                .isSorted();
    }

    @Test
    void carsSetOffWhenTheyAreReadyAndToldToHoweverLongTheQueue() throws IOException {
        Town town = new Town().exit("Mainland", "1000,0");
        town.add(new Feature.Zone("Island", town.box("-350,-100 -50,100"), 2000, null, 100, 30, null));
        town.road("Bridge", 1, 0, "-300,0 -150,0 0,0 1000,0");
        town.departures = new Departures(10, List.of(100.0));

        export(town);

        for (String run : List.of("plan", "baseline")) {
            List<Double> minutes = values(run + "/vehicles.rou.xml", "vehicle", "depart").stream()
                    .map(seconds -> Double.parseDouble(seconds) / 60)
                    .toList();
            assertThat(minutes).hasSize(1000).allMatch(minute -> minute >= 30 && minute <= 40);
            assertThat(minutes.get(500)).isCloseTo(35, within(0.1));
        }
    }

    @Test
    void aCrewLetsCrossingStreamsTakeTurnsThatWithNoPlanGiveWay() throws IOException {
        SecondOpinion opinion = exportWithCrews(crossroads(800)).run(sumo(), QUIET);

        assertThat(values("plan/roads.nod.xml", "node", "type")).containsOnlyOnce("traffic_light");
        assertThat(values("plan/roads.net.xml", "phase", "state"))
                .contains("Gr", "rG")
                .doesNotContain("GG");
        assertThat(values("baseline/roads.nod.xml", "node", "type")).containsOnly("priority");
        assertThat(opinion.plan().neverArrived() + opinion.plan().teleports()).isZero();
    }

    @Test
    void aCrewAtAMergeStopsOnlyTheLaneThatIsInTheWay() throws IOException {
        Town town = new Town().zone("West", 600, "-650,-50 -450,50").zone("South", 300, "-50,-650 50,-450");
        town.road("High Street", 2, 0, "-600,0 -500,0 0,0 500,0");
        town.road("Mill Lane", 1, 0, "0,-600 0,-500 0,0").is(RoadClass.SECONDARY);

        SecondOpinion opinion = exportWithCrews(town.exit("East", "500,0")).run(sumo(), QUIET);

        List<String> states = values("plan/roads.tll.xml", "phase", "state");
        int inner = values("plan/roads.tll.xml", "connection", "fromLane").indexOf("1");
        assertThat(states)
                .hasSize(6)
                .allMatch(state -> state.charAt(inner) == 'G')
                .noneMatch("GGG"::equals);
        assertThat(opinion.plan().neverArrived() + opinion.plan().teleports()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "SIGNAL, SIGNAL, false, traffic_light",
        "SIGNAL, SIGNAL, true, allway_stop",
        "STOP, STOP, false, allway_stop",
        "NONE, STOP, false, priority_stop"
    })
    void signalsAndSignsAreThoseOfTheMap(Approach.Control main, Approach.Control side, boolean dark, String type)
            throws IOException {
        Town town = new Town().zone("West", 100, "-650,-50 -450,50").zone("South", 100, "-50,-650 50,-450");
        town.road("High Street", 1, 0, "-600,0 -500,0 0,0").endsAt(main);
        town.road("Mill Lane", 1, 0, "0,-600 0,-500 0,0")
                .is(RoadClass.SECONDARY)
                .endsAt(side);
        town.road("High Street", 1, 0, "0,0 500,0");
        town.signalsDark = dark;
        town.staff = 0;

        SecondOpinion opinion = export(town.exit("East", "500,0")).run(sumo(), QUIET);

        assertThat(values("plan/roads.net.xml", "junction", "type")).containsOnlyOnce(type);
        assertThat(values("plan/roads.net.xml", "phase", "maxDur").stream().filter(most -> !most.equals("0")))
                .isEqualTo(type.equals("traffic_light") ? List.of("60", "40") : List.of());
        assertThat(opinion.plan().neverArrived() + opinion.plan().teleports()).isZero();
    }

    @Property(tries = 2, seed = "2", shrinking = ShrinkingMode.OFF)
    void sumoDrivesEveryCarOfAnyTown(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        folder = Files.createTempDirectory("clearway");
        try {
            Replay replay = replay(RandomTownsTest.hinder(RandomTownsTest.town(random), random));
            SecondOpinion opinion =
                    Simulation.export(replay, Detail.MESOSCOPIC, folder).run(sumo(), QUIET);

            assertThat(opinion.plan().vehicles() - opinion.plan().neverArrived())
                    .isCloseTo(replay.outcome().plan().forecast().withPlan().safe() / 2, within(2));
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    @Test
    void aCrewGivesEachStreamAllOfItsLanes() throws IOException {
        Town town = new Town();
        town.shippedLaneCapacities = true;
        town.road("High Street", 2, 0, "-600,0 -500,0 0,0 500,0");
        town.road("Mill Lane", 2, 0, "0,-600 0,-500 0,0");
        town.zone("West", 1000, "-650,-50 -450,50").zone("South", 1000, "-50,-650 50,-450");

        SecondOpinion.Run run =
                export(town.exit("East", "500,0")).run(sumo(), QUIET).plan();

        assertThat(values("plan/roads.nod.xml", "node", "type")).containsOnlyOnce("traffic_light");
        List<String> targets = values("plan/roads.con.xml", "connection", "to");
        assertThat(targets.stream().map(edge -> Collections.frequency(targets, edge)))
                .contains(4);
        assertThat(run.simulated().p100()).isCloseTo(run.planned().p100(), within(2.5));
    }

    @ParameterizedTest
    @EnumSource(DrivingSide.class)
    void aTurnCrossesOncomingTrafficOnlyFromTheFarSide(DrivingSide side) throws IOException {
        Town town = new Town();
        town.side = side;
        town.road("High Street", 1, 1, "-600,0 -500,0 -200,0 0,0 500,0 600,0");
        town.road("Mill Lane", 1, 0, "0,0 0,500");
        town.road("West Lane", 1, 0, "-200,0 -200,-500");
        town.zone("West", 1500, "-650,-50 -450,50", "North")
                .zone("East", 1500, "450,-50 650,50", "South")
                .exit("North", "0,500")
                .exit("South", "-200,-500");

        // Both streams turn left, across each other's way.
        exportWithCrews(town);
        assertThat(values("plan/roads.nod.xml", "node", "type").contains("traffic_light"))
                .isEqualTo(side == DrivingSide.RIGHT);
    }

    @Test
    void aRunThatIsStoppedGivesNoTime() throws IOException {
        Replay replay = replay(bridge("Bridge", 1000));
        Case run = new Case(folder, new Demand(replay.plan()), new Plan.Times(1, 1));
        run.write(Detail.MICROSCOPIC);
        Path configuration = folder.resolve("evacuation.sumocfg");
        Files.writeString(configuration, Files.readString(configuration).replace("3780.00", "300"));

        run.run(sumo(), second -> {});
        SecondOpinion.Run result = Results.of(run);

        assertThat(result.simulated()).isEqualTo(new SecondOpinion.Simulated(null, null));
        assertThat(result.neverArrived()).isBetween(200, 499);
        assertThat(Findings.of(result, result, Detail.MICROSCOPIC).get(0))
                .contains("of 500 vehicles had not arrived", "Do not rely");
    }

    @Test
    void countsThoseWhoReachARoadAfterItHasClosed() throws IOException {
        Town town = crossroads(800).closure("Flood", 15, "-20,300 20,300");
        // The forecast then lets Mill Lane cross freely, and SUMO makes it wait for High Street.
        town.junctionCapacity = null;

        SecondOpinion opinion = export(town).run(sumo(), QUIET);

        assertThat(opinion.plan().afterClosure()).isPositive();
        assertThat(opinion.findings()).anyMatch(line -> line.contains("after it had closed"));
    }

    @Test
    void cancellingEndsSumo() throws IOException {
        Town town = Town.causeway(6000);
        town.departures = Departures.RESIDENTS;
        Simulation simulation = export(town);
        int[] reports = {0};

        assertThatThrownBy(() -> simulation.run(sumo(), (doing, done) -> {
                    if (++reports[0] == 2) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(ProcessHandle.current().children())
                .noneMatch(child -> child.info().command().orElse("").endsWith("/sumo"));
    }

    @Test
    void aFailureQuotesSumo() throws IOException {
        Simulation simulation = export(bridge("Bridge", 1000));
        Files.writeString(folder.resolve("baseline/roads.edg.xml"), "<edges><edge id='1' from='x' to='y'/></edges>");

        assertThatThrownBy(() -> simulation.run(sumo(), QUIET))
                .isInstanceOf(SimulationException.class)
                .hasMessageContainingAll("netconvert failed", "Error: ", "'x'");
        assertThat(Sumo.in(Map.of("PATH", folder.toString()))).isEmpty();
    }
}
