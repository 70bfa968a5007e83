package io.clearway.flow.packing;

import io.clearway.flow.graph.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The primal simplex method, going on from its last basis after columns and rows are added. It pivots on limits that
 * are raised by a tiny seeded amount, so that it cannot cycle, and reports the values for the true limits.
 */
public final class WarmSimplex implements Master {
    /** The inverse takes eight bytes times the square of this. */
    private static final int MOST_TIGHT_ROWS = 5_000;

    private static final double LEAST_PIVOT = 1e-7;
    private static final double PERTURBATION = 1e-8;
    private static final int MOST_IDLE_ROUNDS = 5;

    private final Random random = new Random(1);
    private final List<Column> pool = new ArrayList<>();
    private final Basis basis = new Basis();
    private double[] limit = new double[0];
    private double[] slack = new double[0];
    private double[] prices = new double[0];
    private double[] slackFall = new double[0];
    private final double[] level = new double[MOST_TIGHT_ROWS + 1];
    private final int[] slots = new int[MOST_TIGHT_ROWS + 1];
    private final int[] signs = new int[MOST_TIGHT_ROWS + 1];
    private int rows;
    private long work;

    @Override
    public int addRow(double most, double unit) {
        if (rows == limit.length) {
            int size = 2 * rows + 64;
            limit = Arrays.copyOf(limit, size);
            slack = Arrays.copyOf(slack, size);
            prices = Arrays.copyOf(prices, size);
            slackFall = new double[size];
            basis.growRows(size);
        }
        limit[rows] = most;
        slack[rows] = most + PERTURBATION * unit * (1 + random.nextDouble());
        return rows++;
    }

    @Override
    public void add(Column column) {
        pool.add(column);
    }

    @Override
    public double price(int row) {
        return prices[row];
    }

    @Override
    public long work() {
        return work + basis.work;
    }

    @Override
    public boolean solve(long mostWork) {
        Pricing pricing = new Pricing(pool, prices, rows);
        int entering = pricing.entering(basis);
        while (entering >= 0
                && basis.tight < MOST_TIGHT_ROWS
                && work() + pricing.work < mostWork
                && pivot(pricing, entering)) {
            Interruption.check();
            entering = pricing.entering(basis);
        }
        work += pricing.work;
        refinePrices();
        setValues();
        Column.dropIdle(pool, column -> column.slot >= 0, MOST_IDLE_ROUNDS);
        return entering < 0;
    }

    /** False if nothing stops the entering variable, which only rounding error can cause. */
    private boolean pivot(Pricing pricing, int entering) {
        int loosened = entering - pricing.columns.length;
        Column column = loosened < 0 ? pricing.columns[entering] : new Column(new int[] {loosened}, 0, 0);
        basis.enter(column);
        Arrays.fill(slackFall, 0, rows, 0);
        column.addTo(slackFall, 1);
        double step = Double.POSITIVE_INFINITY;
        int leavingSlot = -1;
        int leavingRow = -1;
        for (int m = 0; m < basis.movers; m++) {
            int slot = basis.moving[m];
            basis.columns[slot].addTo(slackFall, -basis.fall[slot]);
            work += basis.columns[slot].rows.length;
            if (basis.fall[slot] > LEAST_PIVOT && level[slot] < step * basis.fall[slot]) {
                step = level[slot] / basis.fall[slot];
                leavingSlot = slot;
            }
        }
        for (int row = 0; row < rows; row++) {
            if (slackFall[row] > LEAST_PIVOT && slack[row] < step * slackFall[row] && !basis.isTight(row)) {
                step = slack[row] / slackFall[row];
                leavingRow = row;
            }
        }
        work += 2L * rows;
        if (leavingSlot < 0 && leavingRow < 0) {
            return false;
        }
        move(Math.max(0, step));
        double pivot = leavingRow >= 0 ? slackFall[leavingRow] : basis.fall[leavingSlot];
        if (leavingRow >= 0) {
            basis.leave(slots, signs, pricing.basicIn(leavingRow, slots, signs));
            basis.tighten(leavingRow);
        } else {
            basis.leave(new int[] {leavingSlot}, new int[] {1}, 1);
        }
        pricing.exchange(basis, entering, pivot);
        basis.eliminate(pivot);
        if (leavingRow < 0) {
            basis.remove(leavingSlot);
        }
        if (loosened < 0) {
            basis.insert(column, pivot);
            level[column.slot] = Math.max(0, step);
        } else {
            basis.loosen(loosened);
            slack[loosened] = Math.max(0, step);
            prices[loosened] = 0;
        }
        return true;
    }

    private void move(double step) {
        for (int m = 0; m < basis.movers; m++) {
            level[basis.moving[m]] -= step * basis.fall[basis.moving[m]];
        }
        for (int row = 0; row < rows; row++) {
            slack[row] -= step * slackFall[row];
        }
    }

    /** Takes out the rounding error that the pivots left in the prices. */
    private void refinePrices() {
        double[] error = new double[basis.slots];
        double worst = 0;
        for (int slot = 0; slot < error.length; slot++) {
            error[slot] = basis.holds(slot) ? basis.columns[slot].profit - basis.columns[slot].dot(prices) : 0;
            worst = Math.max(worst, Math.abs(error[slot]));
        }
        if (worst > 1e-12) {
            basis.reprice(error, prices);
        }
    }

    /** Corrects the perturbed values by what they leave over in the tight rows. */
    private void setValues() {
        double[] over = Arrays.copyOf(limit, rows);
        for (Column column : pool) {
            if (column.slot >= 0) {
                column.addTo(over, -level[column.slot]);
            }
        }
        double[] correction = basis.valuesFor(over);
        for (Column column : pool) {
            column.value = column.slot >= 0 ? level[column.slot] + correction[column.slot] : 0;
        }
    }
}
