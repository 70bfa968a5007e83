package io.clearway.plan;

import io.clearway.input.BadInputException;
import io.clearway.plan.lanes.LanePlan;
import io.clearway.plan.model.Network;
import io.clearway.plan.steady.Estimator;
import io.clearway.plan.steady.Loads;
import io.clearway.plan.streets.Carriageways;
import io.clearway.plan.streets.RoadNames;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.RoadNetwork;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/**
 * Suggests crossovers that do not exist. Where a carriageway is full and the one beside it is not reversed, it places a
 * crossover at each end of the busy part and searches the lanes again, so that a suggestion saves what it says.
 */
final class Crossovers {
    private static final double BUSY = 0.6;
    private static final double SHORTEST_METRES = 250;
    /** A crossover stands this far from the junction at the end of the busy part. */
    private static final double CLEAR_METRES = 40;

    private static final double LEAST_SAVING_MINUTES = 3;
    private static final double LEAST_SAVING = 0.03;
    /** Crossovers that gain less than this even with every other reversal made are not worth a search. */
    private static final double NO_ROOM_MINUTES = 1;

    private final RoadNetwork roads;
    private final Study study;
    private final LanePlan lanes;
    private final Network network;
    private final Streets streets;
    private final Carriageways carriageways;

    Crossovers(RoadNetwork roads, Study study, LanePlan lanes) {
        this.roads = roads;
        this.study = study;
        this.lanes = lanes;
        network = study.network();
        streets = network.streets();
        carriageways = network.site().carriageways();
    }

    List<Plan.SuggestedCrossover> suggest(int mostTrials) {
        double[] capacity = network.capacity(lanes.layout());
        Loads loads = Loads.of(study.copies(), capacity, lanes.times()[Estimator.P100]);
        BitSet covered = new BitSet();
        for (int[] corridor : lanes.corridors()) {
            Arrays.stream(corridor)
                    .flatMap(f -> Arrays.stream(network.flips().get(f).path()))
                    .forEach(arc -> covered.set(arc / 2));
        }
        double late = Math.max(study.copies().freeMinute(), 0.9 * lanes.times()[Estimator.P90]);
        List<Integer> full = IntStream.range(0, streets.links().size())
                .filter(link -> carriageways.mate(link) >= 0 && !covered.get(carriageways.mate(link)))
                .filter(link -> loads.fullUntilMinute()[2 * link] > late && capacity[2 * link] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(link -> -capacity[2 * link] * loads.fullUntilMinute()[2 * link]))
                .toList();
        List<Plan.SuggestedCrossover> suggestions = new ArrayList<>();
        int trials = 0;
        for (int link : full) {
            if (trials < mostTrials && !covered.get(link)) {
                List<Integer> run = new ArrayList<>(List.of(link));
                covered.set(link);
                for (int at = carriageways.previous(link);
                        isBusy(at, loads, capacity, covered);
                        at = carriageways.previous(at)) {
                    run.add(0, at);
                    covered.set(at);
                }
                for (int at = carriageways.next(link);
                        isBusy(at, loads, capacity, covered);
                        at = carriageways.next(at)) {
                    run.add(at);
                    covered.set(at);
                }
                if (run.stream()
                                .mapToDouble(at -> streets.links().get(at).metres())
                                .sum()
                        >= SHORTEST_METRES) {
                    trials++;
                    tryOut(link, run).ifPresent(suggestions::add);
                }
            }
        }
        suggestions.sort(Comparator.comparingDouble(suggestion -> -suggestion.minutesSaved()));
        return suggestions;
    }

    private boolean isBusy(int link, Loads loads, double[] capacity, BitSet covered) {
        return link >= 0
                && !covered.get(link)
                && carriageways.isCarriageway(link)
                && loads.peoplePerMinute()[2 * link] > BUSY * capacity[2 * link];
    }

    /** A point just before or just after the busy part, or on its last link if the carriageway ends there. */
    private Coordinate beyond(int link, boolean downstream) {
        int outside = downstream ? carriageways.next(link) : carriageways.previous(link);
        boolean stepsOut = outside >= 0 && carriageways.mate(outside) >= 0;
        LineString line = streets.links().get(stepsOut ? outside : link).line();
        double length = streets.plane().length(line);
        double clear = Math.min(CLEAR_METRES, length / 2);
        return streets.plane()
                .along(line, stepsOut == downstream ? clear : length - clear)
                .at();
    }

    private Optional<Plan.SuggestedCrossover> tryOut(int fullLink, List<Integer> run) {
        List<Coordinate> ends = List.of(beyond(run.get(0), false), beyond(run.get(run.size() - 1), true));
        String road = RoadNames.of(streets.links().get(fullLink));
        Scenario scenario = study.evacuation().scenario();
        List<Feature> features = new ArrayList<>(scenario.features());
        ends.forEach(end -> features.add(new Feature.Crossover(road, new GeometryFactory().createPoint(end))));
        Study free;
        try {
            free = Study.withFreeJunctions(roads, new Scenario(scenario.name(), features, scenario.settings()));
        } catch (BadInputException notInAMedian) {
            return Optional.empty();
        }
        if (Estimator.score(free.estimateAtBest()) > Estimator.score(study.estimateAtBest()) - NO_ROOM_MINUTES) {
            return Optional.empty();
        }
        Study other = free.timed();
        LanePlan better = other.search(other.choices()).run();
        boolean used = better.corridors().stream()
                .flatMapToInt(Arrays::stream)
                .flatMap(f -> Arrays.stream(other.network().flips().get(f).gates()))
                .mapToObj(other.network().streets().links()::get)
                .anyMatch(gate -> gate.id() < 0 && gate.name().equals(road));
        double saved = Math.max(
                lanes.times()[Estimator.P100] - better.times()[Estimator.P100],
                lanes.times()[Estimator.P90] - better.times()[Estimator.P90]);
        return used && saved >= Math.max(LEAST_SAVING_MINUTES, LEAST_SAVING * lanes.times()[Estimator.P90])
                ? Optional.of(new Plan.SuggestedCrossover(
                        road,
                        ends.stream()
                                .map(end -> new Plan.Position(end.x, end.y))
                                .toList(),
                        (double) Math.round(saved)))
                : Optional.empty();
    }
}
