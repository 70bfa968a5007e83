package io.clearway.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.clearway.flow.model.Commodity;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Road;
import io.clearway.flow.model.Solution;
import io.clearway.flow.model.Waiting;
import io.clearway.input.BadInputException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Every algorithm against a plain programme, on random networks. */
@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class AlgorithmPropertiesTest {
    @Property(seed = "1")
    void staticFlowsMatch(@ForAll long seed, @ForAll Reversal reversal) {
        Instance instance = PlainFlow.randomInstance(seed, false);
        double optimum = PlainFlow.staticMaximum(instance, reversal);
        for (double epsilon : new double[] {0, 0.001, 0.03, 0.5}) {
            Solution solution =
                    epsilon == 0 ? Msmcf.exact(instance, reversal) : Msmcf.approximate(instance, reversal, epsilon);
            FlowAudit.checkStatic(instance, reversal, solution);
            FlowAudit.checkValue(solution, optimum, epsilon);
        }
    }

    @Property(seed = "2")
    void flowsOverTimeMatch(@ForAll long seed, @ForAll Reversal reversal, @ForAll Waiting waiting) {
        Instance instance = PlainFlow.randomInstance(seed, false);
        double optimum = PlainFlow.maximum(
                instance, reversal, waiting, instance.horizon().orElseThrow());
        checkOverTime(instance, reversal, waiting, 1, optimum);
    }

    @Property(seed = "3")
    void condensedFlowsMatchAndHoldInTheOriginalSteps(@ForAll long seed, @ForAll Reversal reversal) {
        Instance instance = PlainFlow.randomInstance(seed, false);
        int steps = instance.horizon().orElseThrow() + 1;
        int delta = Math.min(steps, 2 + Math.floorMod(seed, 2));
        Instance condensed = PlainFlow.withRoads(instance, road -> scaled(road, delta, delta));
        double optimum = PlainFlow.maximum(condensed, reversal, Waiting.ANYWHERE, steps / delta - 1);
        checkOverTime(instance, reversal, Waiting.ANYWHERE, delta, optimum);
    }

    @Property(seed = "4")
    void transshipmentsAreEarliest(@ForAll long seed, @ForAll Reversal reversal, @ForAll Waiting waiting) {
        Instance instance = PlainFlow.randomInstance(seed, true);
        if (instance.commodities().stream().anyMatch(commodity -> isCutOff(instance, commodity, reversal))) {
            assertThatThrownBy(() -> Eamct.solve(instance, reversal, waiting))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cannot reach");
            return;
        }
        Solution solution = Eamct.solve(instance, reversal, waiting);
        int clearance = solution.clearance(instance);
        FlowAudit.checkOverTime(instance, reversal, waiting, clearance, solution);
        double[] demands =
                instance.commodities().stream().mapToDouble(Commodity::demand).toArray();
        assertThat(solution.byCommodity(instance)).containsExactly(demands, within(1e-7));
        assertThat(solution.bound()).isEqualTo(clearance);
        if (reversal == Reversal.FIXED && clearance > 0) {
            assertThat(PlainFlow.maximum(instance, reversal, waiting, clearance - 1))
                    .isLessThan(solution.value() - 1e-6);
        }
        for (int step = 0; reversal != Reversal.FIXED && step <= clearance; step++) {
            assertThat(solution.arrivals(instance)[step])
                    .isCloseTo(PlainFlow.maximum(instance, reversal, waiting, step), within(1e-6));
        }
    }

    @Property(seed = "5")
    void fixedLanesLieBetweenNoneAndAuxiliary(@ForAll long seed, @ForAll Waiting waiting) {
        Instance instance = PlainFlow.randomInstance(seed, false);
        assertThat(Msmcf.exact(instance, Reversal.FIXED).value())
                .isBetween(
                        Msmcf.exact(instance, Reversal.NONE).value() - 1e-6,
                        Msmcf.exact(instance, Reversal.AUXILIARY).value() + 1e-6);
        assertThat(Mdmcf.exact(instance, Reversal.FIXED, waiting, 1).value())
                .isBetween(
                        Mdmcf.exact(instance, Reversal.NONE, waiting, 1).value() - 1e-6,
                        Mdmcf.exact(instance, Reversal.AUXILIARY, waiting, 1).value() + 1e-6);
    }

    /** The paper's Theorem 2. */
    @Property(seed = "6")
    void reversalAtMostDoublesTheFlowOfSymmetricRoads(@ForAll long seed) {
        Instance symmetric = PlainFlow.withRoads(
                PlainFlow.randomInstance(seed, false),
                r -> new Road(r.from(), r.to(), r.transit(), r.forward(), r.forward(), r.laneCapacity(), true));
        assertThat(Msmcf.exact(symmetric, Reversal.AUXILIARY).value())
                .isLessThanOrEqualTo(2 * Msmcf.exact(symmetric, Reversal.NONE).value() + 1e-6);
    }

    @Property(seed = "7")
    void theUnitOfFlowDoesNotMatter(@ForAll long seed, @ForAll Reversal reversal, @ForAll boolean tiny) {
        Instance plain = PlainFlow.randomInstance(seed, true);
        double unit = tiny ? 1e-10 : 1e12;
        List<Commodity> demands = plain.commodities().stream()
                .map(c -> new Commodity(c.source(), c.sink(), c.demand() * unit))
                .toList();
        Instance instance = PlainFlow.withRoads(
                new Instance(plain.nodes(), plain.roads(), demands, plain.horizon()), road -> scaled(road, 1, unit));
        double optimum = Mdmcf.exact(plain, reversal, Waiting.ANYWHERE, 1).value();
        checkOverTime(instance, reversal, Waiting.ANYWHERE, 1, unit * optimum);
        if (plain.commodities().stream().noneMatch(commodity -> isCutOff(plain, commodity, reversal))) {
            assertThat(Eamct.solve(instance, reversal, Waiting.ANYWHERE).clearance(instance))
                    .isEqualTo(Eamct.solve(plain, reversal, Waiting.ANYWHERE).clearance(plain));
        }
    }

    private static void checkOverTime(
            Instance instance, Reversal reversal, Waiting waiting, int delta, double optimum) {
        for (double epsilon : new double[] {0, 0.05}) {
            Solution solution = epsilon == 0
                    ? Mdmcf.exact(instance, reversal, waiting, delta)
                    : Mdmcf.approximate(instance, reversal, waiting, delta, epsilon);
            FlowAudit.checkOverTime(
                    instance, reversal, waiting, instance.horizon().orElseThrow(), solution);
            FlowAudit.checkValue(solution, optimum, epsilon);
        }
    }

    private static Road scaled(Road r, int delta, double unit) {
        int transit = (r.transit() + delta - 1) / delta;
        return new Road(r.from(), r.to(), transit, r.forward(), r.backward(), r.laneCapacity() * unit, r.reversible());
    }

    private static boolean isCutOff(Instance instance, Commodity commodity, Reversal reversal) {
        Instance alone = new Instance(instance.nodes(), instance.roads(), List.of(commodity), instance.horizon());
        return commodity.demand() > 0 && PlainFlow.staticMaximum(alone, reversal) == 0;
    }
}
