package io.clearway.plan.forecast;

import io.clearway.plan.Plan;
import io.clearway.plan.buses.BusService;
import io.clearway.plan.optimum.Workers;
import io.clearway.plan.traffic.Conditions;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.Run;
import io.clearway.plan.traffic.Simulator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gives a set of orders its middle run and its range. */
public final class Forecaster {
    /** In the middle run, a larger evacuation drives in platoons. */
    public static final int MOST_PLATOONS = 60_000;

    /** The varied runs are coarser, and count by how much slower they are than an unvaried run as coarse. */
    private static final int MOST_VARIED_PLATOONS = 6000;

    private static final int VARIED_RUNS = 10;

    /** Each assumption is taken evenly from so far below to so far above the scenario's. These are our own choice. */
    private static final double HEAD_COUNT_SPREAD = 0.15;

    private static final double DEPARTURE_SPREAD = 0.25;
    private static final double CAPACITY_SPREAD = 0.1;

    private final Simulator simulator;
    private final boolean withRange;
    private final Workers workers;

    /** Unless {@code withRange}, the slow times are the middle ones. */
    public Forecaster(Simulator simulator, boolean withRange, Workers workers) {
        this.withRange = withRange;
        this.simulator = simulator;
        this.workers = workers;
    }

    public Conditions middle() {
        return Conditions.middle(simulator.platoonFor(MOST_PLATOONS));
    }

    /** A forecast whose middle run is under way. */
    public final class Started {
        private final Supplier<Service> service;
        private final Supplier<Run> middle;

        private Started(Orders forCars) {
            service = workers.start(() -> {
                BusService fleet = new BusService(simulator, forCars, middle());
                return new Service(fleet, fleet.orders());
            });
            middle = workers.start(() -> simulator.run(service.get().orders(), middle(), Run.Detail.QUEUES));
        }

        /** Waits for it. */
        public Run middleRun() {
            return middle.get();
        }

        /** Starts the other runs. */
        public Supplier<Simulated> complete() {
            return withRange
                    ? startRange(service, middle)
                    : () -> new Simulated(
                            service.get().fleet(),
                            middle.get(),
                            middle.get().toSafety(),
                            middle.get().outOfZones());
        }
    }

    /** The orders hold those for the cars, and the fleet's tours. */
    private record Service(BusService fleet, Orders orders) {}

    /** Has the workers plan the fleet beside the orders for the cars, and make the middle run. */
    public Started start(Orders forCars) {
        return new Started(forCars);
    }

    private Supplier<Simulated> startRange(Supplier<Service> service, Supplier<Run> middle) {
        int platoon = simulator.platoonFor(MOST_VARIED_PLATOONS);
        Supplier<Run> unvaried = platoon == middle().platoon()
                ? middle
                : workers.start(() ->
                        simulator.run(service.get().orders(), Conditions.middle(platoon), Run.Detail.TIMES_ALONE));
        List<Supplier<List<Plan.Times>>> varied = variedConditions(platoon).stream()
                .map(conditions -> workers.start(
                        () -> bothTimes(simulator.run(service.get().orders(), conditions, Run.Detail.TIMES_ALONE))))
                .toList();
        return () -> {
            List<Plan.Times> slow = IntStream.range(0, 2)
                    .mapToObj(i -> slow(
                            bothTimes(middle.get()).get(i),
                            bothTimes(unvaried.get()).get(i),
                            varied.stream().map(run -> run.get().get(i)).toList()))
                    .toList();
            return new Simulated(service.get().fleet(), middle.get(), slow.get(0), slow.get(1));
        };
    }

    private static List<Plan.Times> bothTimes(Run run) {
        return List.of(run.toSafety(), run.outOfZones());
    }

    /** A Latin hypercube: each assumption takes each tenth of its range once. */
    private List<Conditions> variedConditions(int platoon) {
        Random random = new Random(1);
        List<List<Double>> levels = new ArrayList<>();
        for (int assumption = 0; assumption < 4; assumption++) {
            List<Double> tenths = new ArrayList<>(IntStream.range(0, VARIED_RUNS)
                    .mapToObj(run -> (run + 0.5) / VARIED_RUNS)
                    .toList());
            Collections.shuffle(tenths, random);
            levels.add(tenths);
        }
        double leastFollowing =
                simulator.evacuation().network().settings().driving().followPercent() / 100;
        return IntStream.range(0, VARIED_RUNS)
                .mapToObj(run -> new Conditions(
                        2 + run,
                        platoon,
                        1 + HEAD_COUNT_SPREAD * (2 * levels.get(0).get(run) - 1),
                        1 + DEPARTURE_SPREAD * (2 * levels.get(1).get(run) - 1),
                        1 + CAPACITY_SPREAD * (2 * levels.get(2).get(run) - 1),
                        leastFollowing + (1 - leastFollowing) * levels.get(3).get(run),
                        false))
                .toList();
    }

    private static Plan.Times slow(Plan.Times middle, Plan.Times unvaried, List<Plan.Times> varied) {
        double p90 = slow(middle.p90(), unvaried.p90(), varied.stream().mapToDouble(Plan.Times::p90));
        return new Plan.Times(
                p90,
                Math.max(
                        p90,
                        slow(middle.p100(), unvaried.p100(), varied.stream().mapToDouble(Plan.Times::p100))));
    }

    /** Nine of the ten runs are quicker than the point halfway between the two slowest. */
    private static double slow(double middle, double unvaried, DoubleStream varied) {
        double[] minutes = varied.sorted().toArray();
        double ninthOfTen = (minutes[VARIED_RUNS - 2] + minutes[VARIED_RUNS - 1]) / 2;
        return Math.ceil(10 * (middle + Math.max(0, ninthOfTen - unvaried)) - 1e-6) / 10;
    }
}
