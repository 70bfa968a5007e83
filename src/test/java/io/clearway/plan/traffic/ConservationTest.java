package io.clearway.plan.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.RandomTownsTest;
import io.clearway.plan.Town;
import io.clearway.plan.network.Movements;
import io.clearway.plan.network.Network;
import io.clearway.plan.network.WaysOut;
import io.clearway.plan.streets.Arcs;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What holds in any run, on random towns with closures and banned turns. */
class ConservationTest {
    @Property(tries = 60, seed = "15", shrinking = ShrinkingMode.OFF)
    void noVehicleIsLostOrDoubledAndNoRoadOverfills(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Town town = RandomTownsTest.hinder(RandomTownsTest.town(random), random);
        Driven driven = Driven.under(town, Orders::none, new Conditions(seed, 1, 1, 1, 1, 1, false));

        assertThat(driven.everyVehicle()
                        .mapToDouble(driven.run().fleet()::people)
                        .sum())
                .isCloseTo(driven.evacuation().people(), within(1e-6));
        assertRoutesExplainTheCounts(driven);
        assertNoRoadOverfills(driven);
    }

    private static void assertRoutesExplainTheCounts(Driven driven) {
        Network network = driven.network();
        Movements movements = network.movements();
        Digraph graph = network.streets().graph();
        Run run = driven.run();
        int[] counts = new int[graph.arcs()];
        for (int vehicle = 0; vehicle < run.fleet().size(); vehicle++) {
            int node = run.fleet().home(vehicle).node();
            int last = -1;
            boolean legal = true;
            for (int arc : run.trips().route(vehicle)) {
                legal = legal
                        && graph.tail(arc) == node
                        && network.today().isOpen(arc)
                        && (last < 0 || !movements.isBanned(movements.between(last, arc)));
                counts[arc]++;
                node = graph.head(arc);
                last = arc;
            }
            assertThat(legal).as("an unbroken, legal route from home").isTrue();
            if (run.trips().isSafe(vehicle)) {
                assertThat(network.destinations()
                                .get(run.trips().destination(vehicle))
                                .outletNodes())
                        .contains(node);
            } else {
                WaysOut out = afterTheClosures(driven, vehicle);
                assertThat(last < 0 ? out.costFrom(node) : out.costAfter(last))
                        .as("only a closure strands anyone")
                        .isEqualTo(ShortestPaths.NEVER);
            }
        }
        assertThat(IntStream.range(0, counts.length).map(run.queues()::vehicles).toArray())
                .isEqualTo(counts);
    }

    private static WaysOut afterTheClosures(Driven driven, int vehicle) {
        Network network = driven.network();
        return new WaysOut(
                network.movements(),
                network.goals(driven.evacuation()
                        .commodities()
                        .get(driven.run().fleet().commodity(vehicle))),
                arc -> network.today().isOpen(arc)
                                && Double.isInfinite(
                                        network.overlay().closures().closesForGoodAtMinute(Arcs.linkOf(arc)))
                        ? 0
                        : ShortestPaths.NEVER,
                movement -> 0);
    }

    /** Whoever has passed a node where no trip ends, and not yet the next, is on one of the used roads out of it. */
    private static void assertNoRoadOverfills(Driven driven) {
        Network network = driven.network();
        Digraph graph = network.streets().graph();
        QueueLog log = driven.run().queues();
        BitSet tripsEnd = new BitSet();
        network.destinations()
                .forEach(place -> IntStream.of(place.outletNodes()).forEach(tripsEnd::set));
        driven.everyVehicle()
                .filter(vehicle -> !driven.run().trips().isSafe(vehicle))
                .forEach(vehicle -> {
                    int[] route = driven.run().trips().route(vehicle);
                    if (route.length > 0) {
                        tripsEnd.set(graph.head(route[route.length - 1]));
                    }
                });
        IntStream.range(0, graph.nodes()).filter(node -> !tripsEnd.get(node)).forEach(node -> {
            int[] onward = IntStream.range(graph.firstOut(node), graph.firstOut(node + 1))
                    .map(graph::outArc)
                    .filter(arc -> log.vehicles(arc) > 0)
                    .toArray();
            int most = IntStream.rangeClosed(1, log.minutes())
                    .map(minute -> graph.arcsInto(node)
                                    .map(arc -> log.vehiclesBy(arc, minute))
                                    .sum()
                            - IntStream.of(onward)
                                    .map(arc -> log.vehiclesBy(arc, minute))
                                    .sum())
                    .max()
                    .orElse(0);
            assertThat((double) most)
                    .isLessThanOrEqualTo(IntStream.of(onward)
                            .mapToDouble(arc -> room(network, arc))
                            .sum());
        });
    }

    /** A car takes 7.5 m. The shortest links hold three, one of them in the junction at each end. */
    private static double room(Network network, int arc) {
        return Math.max(
                3, network.today().lanes()[arc] * network.streets().roadOf(arc).metres() / 7.5);
    }
}
