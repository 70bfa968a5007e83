package io.clearway.flow.packing;

import io.clearway.flow.graph.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The method of multipliers, by coordinate ascent. Each call improves the values and prices a little, and they
 * converge on an optimum. It spreads the flow out instead of moving from vertex to vertex, so that only the true
 * bottlenecks are full. That makes it quick where thousands of paths are equally good, as they are over time.
 */
public final class ProximalMaster implements Master {
    private static final double STIFFNESS = 0.3;
    private static final int SWEEPS = 10;
    private static final int SWEEPS_PER_UPDATE = 2;
    private static final int MOST_IDLE_ROUNDS = 2;

    private final List<Column> pool = new ArrayList<>();
    private double[] multiplier = new double[0];
    /** How fast a row's pressure grows with its sum. */
    private double[] slope = new double[0];
    /** The multiplier plus the slope times the row's excess. Where it is above 0, it is the price. */
    private double[] pressure = new double[0];

    private int rows;
    private long work;

    @Override
    public int addRow(double limit, double unit) {
        if (rows == slope.length) {
            multiplier = Arrays.copyOf(multiplier, 2 * rows + 64);
            slope = Arrays.copyOf(slope, multiplier.length);
            pressure = Arrays.copyOf(pressure, multiplier.length);
        }
        slope[rows] = STIFFNESS / unit;
        pressure[rows] = -slope[rows] * limit;
        return rows++;
    }

    @Override
    public void add(Column column) {
        pool.add(column);
    }

    @Override
    public boolean solve(long mostWork) {
        Interruption.check();
        for (int sweep = 1; sweep <= SWEEPS; sweep++) {
            for (Column column : pool) {
                improve(column);
            }
            if (sweep % SWEEPS_PER_UPDATE == 1) {
                for (int row = 0; row < rows; row++) {
                    double price = price(row);
                    pressure[row] += price - multiplier[row];
                    multiplier[row] = price;
                }
                work += 2L * rows;
            }
        }
        Column.dropIdle(pool, column -> column.value > 0, MOST_IDLE_ROUNDS);
        return true;
    }

    /** Moves one value to where the column's price equals its profit, by Newton's method. */
    private void improve(Column column) {
        for (int attempt = 0; attempt < 3; attempt++) {
            double gain = column.profit;
            double curvature = 0;
            for (int i = 0; i < column.rows.length; i++) {
                int row = column.rows[i];
                if (pressure[row] > 0) {
                    gain -= column.sign(i) * pressure[row];
                    curvature += slope[row];
                }
            }
            work += 2L * column.rows.length;
            if (Math.abs(gain) < 1e-13 || (gain < 0 && column.value == 0)) {
                return;
            }
            double change = Math.max(-column.value, gain / (curvature > 0 ? curvature : steepest(column)));
            if (!move(column, change) && curvature > 0) {
                return;
            }
        }
    }

    private double steepest(Column column) {
        double steepest = 0;
        for (int row : column.rows) {
            steepest = Math.max(steepest, slope[row]);
        }
        return steepest;
    }

    /** Returns whether a row got a price, in which case the step was too long. */
    private boolean move(Column column, double change) {
        boolean overshot = false;
        column.value += change;
        for (int i = 0; i < column.rows.length; i++) {
            int row = column.rows[i];
            double before = pressure[row];
            pressure[row] = before + column.sign(i) * change * slope[row];
            overshot |= before <= 0 && pressure[row] > 0;
        }
        work += 2L * column.rows.length;
        return overshot;
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public double price(int row) {
        return pressure[row] > 0 ? pressure[row] : 0;
    }

    @Override
    public long work() {
        return work;
    }
}
