package io.clearway.flow.packing;

import java.util.List;
import java.util.function.Predicate;

/** A variable of a {@link Master}. Its coefficient is -1 in the first {@code negatives} of its rows and 1 in the rest. */
public final class Column {
    final int[] rows;
    final double profit;
    private final int negatives;

    /** Its place in the basis, or -1. */
    int slot = -1;

    double value;
    private int idleRounds;
    private boolean dropped;

    public Column(int[] rows, int negatives, double profit) {
        this.rows = rows;
        this.negatives = negatives;
        this.profit = profit;
    }

    /** Its value in the master's last solution. */
    public double value() {
        return value;
    }

    /** Whether the master has let go of it, for being of no use in several solves. */
    public boolean isDropped() {
        return dropped;
    }

    /** Only paths are dropped: a column without profit would not be generated again. */
    static void dropIdle(List<Column> pool, Predicate<Column> inUse, int mostIdleRounds) {
        for (Column column : pool) {
            column.idleRounds = column.profit == 0 || inUse.test(column) ? 0 : column.idleRounds + 1;
            column.dropped = column.idleRounds > mostIdleRounds;
        }
        pool.removeIf(Column::isDropped);
    }

    int sign(int entry) {
        return entry < negatives ? -1 : 1;
    }

    double dot(double[] byRow) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += sign(i) * byRow[rows[i]];
        }
        return sum;
    }

    void addTo(double[] byRow, double times) {
        for (int i = 0; i < rows.length; i++) {
            byRow[rows[i]] += sign(i) * times;
        }
    }
}
