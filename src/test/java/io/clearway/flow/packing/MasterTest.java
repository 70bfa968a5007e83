package io.clearway.flow.packing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Values that fit and prices that cover every column prove each other optimal if their totals agree. */
class MasterTest {
    private static final int ROWS = 15;

    @Property(seed = "1", tries = 60)
    void eachMasterEndsWithAProof(@ForAll long seed) {
        for (Master master : List.of(new OjAlgoMaster(), new WarmSimplex(), new ProximalMaster())) {
            Random random = new Random(seed);
            double[] limit = random.ints(ROWS, 0, 9).asDoubleStream().toArray();
            for (double most : limit) {
                master.addRow(most, Math.max(1, most));
            }
            List<Column> columns = new ArrayList<>();
            for (int j = 0; j < 40; j++) {
                int[] rows = random.ints(0, ROWS).distinct().limit(3).toArray();
                columns.add(j % 8 == 7 ? new Column(rows, 1, 0) : new Column(rows, 0, 1));
                master.add(columns.get(j));
                assertThat(j % 10 < 9 || master.solve(Long.MAX_VALUE)).isTrue();
            }
            for (int round = 0; !master.isExact() && round < 2000; round++) {
                master.solve(Long.MAX_VALUE);
            }
            checkProof(
                    master,
                    limit,
                    columns.stream().filter(column -> !column.isDropped()).toList());
        }
    }

    private static void checkProof(Master master, double[] limit, List<Column> columns) {
        double[] prices = new double[ROWS];
        double[] used = new double[ROWS];
        double gap = 0;
        for (int row = 0; row < ROWS; row++) {
            prices[row] = master.price(row);
            gap += prices[row] * limit[row];
        }
        for (Column column : columns) {
            assertThat(column.value()).isGreaterThan(-1e-6);
            assertThat(column.dot(prices)).isGreaterThan(column.profit - 1e-6);
            column.addTo(used, column.value());
            gap -= column.profit * column.value();
        }
        for (int row = 0; row < ROWS; row++) {
            assertThat(prices[row]).isGreaterThan(-1e-6);
            assertThat(used[row]).isLessThan(limit[row] + 1e-6);
        }
        assertThat(gap).isCloseTo(0, within(1e-5));
    }
}
