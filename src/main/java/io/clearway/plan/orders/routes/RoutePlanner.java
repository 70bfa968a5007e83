package io.clearway.plan.orders.routes;

import io.clearway.flow.graph.Interruption;
import io.clearway.plan.network.Layout;
import io.clearway.plan.network.Network;
import io.clearway.plan.network.OpenLanes;
import io.clearway.plan.optimum.FlowNetwork;
import io.clearway.plan.optimum.LatestDepartures;
import io.clearway.plan.optimum.steady.CommodityGraph;
import io.clearway.plan.optimum.steady.SteadyAssignment;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.RouteTable;
import io.clearway.plan.traffic.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds routes and posts for one layout, with at most so many splits and posts. It remembers the turns that it has
 * closed and the junctions that proved slow, so each proposal builds on the one before.
 */
public final class RoutePlanner {

    /** The flow is solved up to so many times for one proposal, and half as often on a city's graph. */
    private static final int MOST_ROUNDS = 6;

    private static final int CITY_ARCS = 30_000;

    /** A split must take at least so many vehicles off its main branch. */
    private static final double LEAST_SPLIT_VEHICLES = 150;

    /** Rounding away a fork of fewer upsets nothing. */
    private static final double NEGLIGIBLE_VEHICLES = 40;

    /** A junction this saturated gets a post, if there are staff for it. Without one, this much calls for other routes. */
    private static final double NEEDS_A_POST = 0.9;

    private static final double OVERLOADED = 1.05;

    private static final double NOTABLY_SOONER_MINUTES = 5;

    /** On fewer roads, and with queues, an evacuation may take so many times its estimate. */
    private static final double HORIZON_CLEARANCES = 2;

    private final RouteGraph routes;
    private final FlowNetwork network;
    private final Network roads;
    private final Layout layout;
    private final BitSet attended;
    private final OpenLanes open;
    private final double clearance;
    private final int mostSplits;
    private final int mostPosts;
    private final EffectiveCapacity capacity;
    private final PostChoice postChoice;
    private final ClearingTimes clearing;

    /** Arcs of the route graph. */
    private final BitSet closedBranches = new BitSet();

    private final BitSet closedForGood = new BitSet();
    private final Map<Integer, Double> perPlace = new HashMap<>();
    private BitSet posts;

    /**
     * @param clearance the layout's 100% time by steady flows
     * @param attended the nodes at which a corridor's crew or a pinned post stands anyway
     */
    public RoutePlanner(
            RouteGraph routes, Layout layout, double clearance, BitSet attended, int mostSplits, int mostPosts) {
        this.attended = attended;
        this.routes = routes;
        this.layout = layout;
        this.clearance = clearance;
        this.mostSplits = mostSplits;
        this.mostPosts = mostPosts;
        network = routes.network;
        roads = network.roads();
        open = roads.under(layout);
        capacity = new EffectiveCapacity(network, layout);
        postChoice = new PostChoice(roads, attended);
        posts = attended;
        clearing = new ClearingTimes(routes, capacity.with(new BitSet()));
    }

    /** From now on, leaves out the ways that the hazard cuts notably sooner than the best one, while they are needed. */
    public void avoidTheHazard() {
        double[] byArc = capacity();
        LatestDepartures latest = routes.commodities.latestDepartures(arc -> byArc[arc] > 0);
        double horizon = HORIZON_CLEARANCES * clearance
                + network.settings().hazardTiming().marginMinutes();
        IntStream.range(0, byArc.length)
                .filter(arc -> latest.minutesLostBy(arc, horizon) > NOTABLY_SOONER_MINUTES)
                .forEach(closedForGood::set);
    }

    /** Rounds a minimum-cost steady flow to routes, and adds the posts that they need most. */
    public Proposal propose() {
        closedBranches.clear();
        for (int round = 1; ; round++) {
            Interruption.check();
            double[] byArc = capacity();
            SteadyAssignment steady = SteadyAssignment.of(
                    routes.commodities, byArc, routes.cost, clearance, this::perPlace, routes.deadlines::ofHome);
            RouteForest forest = new RouteForest(routes, steady.flow(), byArc);
            boolean settled = balanceShelters(forest);
            settled &= roundForks(forest);
            RouteTables tables = new RouteTables(forest);
            MovementRates rates = rates(tables, steady.starting());
            settled &= placePosts(rates);
            settled &= closeCrossings(rates);
            if (settled || round == (routes.graph.arcs() > CITY_ARCS ? MOST_ROUNDS / 2 : MOST_ROUNDS)) {
                return proposal(forest, tables, steady.starting(), rates);
            }
        }
    }

    /** Everyone's quickest route on empty roads to a place with room, and no crews but those that stand anyway. */
    public Proposal quickest() {
        double[] byArc = capacity();
        double ample = network.evacuation().people() * 10.0;
        Arrays.setAll(byArc, arc -> byArc[arc] > 0 ? ample : 0);
        int[] cost = routes.drivingCost();
        for (int round = 1; ; round++) {
            Interruption.check();
            SteadyAssignment steady = SteadyAssignment.of(
                    routes.commodities, byArc, cost, clearance, this::perPlace, routes.deadlines::ofHome);
            RouteForest forest = new RouteForest(routes, steady.flow(), byArc);
            if (balanceShelters(forest) || round == MOST_ROUNDS) {
                forest.forks().forEach(fork -> forest.keepMainBranch(fork.node()));
                RouteTables tables = new RouteTables(forest);
                return proposal(forest, tables, steady.starting(), rates(tables, steady.starting()));
            }
        }
    }

    /** Takes in a run of a proposal, for the next flow and the next moves. Returns whether the flow would change. */
    public boolean learnFrom(Proposal tried, Run run) {
        double[] through = tried.forest.through(routes.people);
        clearing.fit(run, tried.forest.byNetworkArc(through));
        clearing.fitShelters(run, through);
        return new QueueFeedback(roads, capacity, postChoice, tried.rates).learnFrom(tried.orders(), run);
    }

    /**
     * A proposal with streets moved off the queues that are expected to clear last; none if no move helps.
     *
     * @param cautious whether to avoid junctions that only an estimate, and no run, shows to be overloaded
     */
    public Optional<Proposal> rebalance(Proposal from, boolean cautious) {

        closedBranches.clear();
        double[] byArc = capacity();
        BitSet usable = new BitSet();
        IntStream.range(0, byArc.length).filter(arc -> byArc[arc] > 0).forEach(usable::set);
        for (int round = 1; ; round++) {
            RouteForest forest = from.forest.copy();
            if (!new Rebalancing(forest, clearing, usable).run()) {
                return Optional.empty();
            }
            roundForks(forest);
            RouteTables tables = new RouteTables(forest);
            MovementRates rates = rates(tables, from.starting);
            placePosts(rates);
            if (!cautious || !expectOverloads(rates) || round == MOST_ROUNDS / 2) {

                return Optional.of(proposal(forest, tables, from.starting, rates));
            }
        }
    }

    /** Returns whether a junction with no crew is slower than was expected. */
    private boolean expectOverloads(MovementRates rates) {
        BitSet controlled = postChoice.controlledBy(posts);
        boolean slower = false;
        for (JunctionSaturation.Saturation junction : new JunctionSaturation(roads, open, rates).above(OVERLOADED)) {
            if (!controlled.get(junction.node())) {
                for (int arc : approaches(junction, rates).toArray()) {
                    slower |= clearing.expect(arc, network.peoplePerMinute(rates.outOf(arc) / junction.ratio()));
                }
            }
        }
        return slower;
    }

    private IntStream approaches(JunctionSaturation.Saturation junction, MovementRates rates) {
        return Arrays.stream(roads.junctionControls().junctionOf(junction.node()))
                .flatMap(network.streets().graph()::arcsInto)
                .filter(arc -> rates.outOf(arc) > MovementRates.TRICKLE);
    }

    /** The crew at a split directs the whole junction. */
    private Proposal proposal(RouteForest forest, RouteTables tables, double[] starting, MovementRates rates) {
        BitSet all = (BitSet) posts.clone();
        List<RouteTable> each = tables.tables();
        each.forEach(table -> table.splits().forEach(split -> all.set(split.node())));
        return new Proposal(new Orders(layout, each, all), forest, starting, rates);
    }

    private MovementRates rates(RouteTables tables, double[] starting) {
        double[] rate = new double[roads.movements().count()];
        double perPerson = 60 / network.settings().peoplePerVehicle();
        tables.byMovement(starting).forEach(own -> Arrays.setAll(rate, each -> rate[each] + own[each] * perPerson));
        return new MovementRates(roads.movements(), rate);
    }

    private double perPlace(int sink) {
        return perPlace.getOrDefault(sink, 1.2 / clearance);
    }

    /** By arc of the route graph. */
    private double[] capacity() {
        double[] byArc = capacity.with(postChoice.controlledBy(posts));
        double[] own = new double[routes.graph.arcs()];
        Arrays.setAll(
                own,
                arc -> closedBranches.get(arc) || closedForGood.get(arc) ? 0 : routes.commodities.capacity(arc, byArc));
        return own;
    }

    /** A steady flow gives a shelter a rate and not places, so the rate is corrected until they agree. */
    private boolean balanceShelters(RouteForest forest) {
        double[] through = forest.through(routes.people);
        boolean settled = true;
        for (CommodityGraph.Sink sink : routes.commodities.sinks()) {
            double filled = routes.graph
                            .arcsInto(sink.node())
                            .mapToDouble(arc -> through[routes.graph.tail(arc)])
                            .sum()
                    / sink.places();
            if (filled > 1.02) {
                perPlace.put(sink.node(), perPlace(sink.node()) / filled);
                settled = false;
            }
        }
        return settled;
    }

    private boolean maySplitAt(int node) {
        int street = routes.streetNodeOf(node);
        return street >= 0 && !roads.given().forbidsAPost(street);
    }

    /** Keeps the greatest forks as splits. Returns whether the others were too small to matter. */
    private boolean roundForks(RouteForest forest) {
        double perVehicle = network.settings().peoplePerVehicle();
        boolean settled = true;
        int splits = 0;
        for (RouteForest.Fork fork : forest.forks()) {
            int street = routes.streetNodeOf(fork.node());
            if (maySplitAt(fork.node())
                    && (splits < mostSplits || attended.get(street))
                    && fork.people() >= LEAST_SPLIT_VEHICLES * perVehicle) {
                splits += attended.get(street) ? 0 : 1;
            } else {
                if (fork.people() >= NEGLIGIBLE_VEHICLES * perVehicle) {
                    Arrays.stream(forest.out[fork.node()]).skip(1).forEach(closedBranches::set);
                    settled = false;
                }
                forest.keepMainBranch(fork.node());
            }
        }
        return settled;
    }

    /** Returns whether every junction that is left without a crew can carry its traffic. */
    private boolean placePosts(MovementRates rates) {
        List<JunctionSaturation.Saturation> busy = new JunctionSaturation(roads, open, rates).above(NEEDS_A_POST);
        busy.forEach(junction ->
                postChoice.want(junction.node(), junction.vehiclesPerHour() * (1 - NEEDS_A_POST / junction.ratio())));
        posts = postChoice.best(mostPosts, rates);
        BitSet controlled = postChoice.controlledBy(posts);
        boolean settled = true;
        for (JunctionSaturation.Saturation junction : busy) {
            approaches(junction, rates)
                    .filter(arc -> junction.ratio() > 1)
                    .forEach(arc -> capacity.limitWithoutACrew(arc, rates.outOf(arc) / junction.ratio()));
            settled &= controlled.get(junction.node()) || junction.ratio() < OVERLOADED;
        }
        return settled;
    }

    /** Closes the lesser of two heavy streams that cross, unless somebody needs it. Returns whether there were none. */
    private boolean closeCrossings(MovementRates rates) {
        BitSet lesser = new Crossings(roads, open, rates).lesserMovements();
        if (lesser.isEmpty()) {
            return true;
        }
        boolean settled = true;
        double[] left = capacity();
        for (int arc = 0; arc < left.length; arc++) {
            int movement = network.movementOf(routes.commodities.original(arc));
            if (movement >= 0 && lesser.get(movement) && left[arc] > 0) {
                double before = left[arc];
                left[arc] = 0;
                if (routes.commodities.connectsOnOwnArcs(left)) {
                    closedForGood.set(arc);
                    settled = false;
                } else {
                    left[arc] = before;
                }
            }
        }
        return settled;
    }
}
