package io.clearway.flow.packing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The inverse of a simplex basis, kept only for the tight rows and the basic columns. Most roads are not full, and a
 * row with slack costs nothing here.
 */
final class Basis {
    private static final double ZERO = 1e-11;
    private static final double[] SLACK = {};

    /** For each tight row, how the value in each slot grows with the row's limit. */
    private double[][] inverse = new double[0][];

    private final Deque<double[]> spare = new ArrayDeque<>();
    private int[] freeSlots = new int[64];
    private int free;
    private int width = 64;

    Column[] columns = new Column[width];
    int slots;
    int[] tightRows = new int[width + 1];
    int tight;
    long work;

    /** How fast the value in each slot falls as the entering variable grows, and the slots where it does. */
    double[] fall = new double[width];

    int[] moving = new int[width];
    int movers;

    /** The leaving variable's row of the inverse: its entries that are not 0, and their rows. */
    double[] leaving = new double[width + 1];

    int[] leavingRows = new int[width + 1];
    int leavingCount;

    void growRows(int rows) {
        int before = inverse.length;
        inverse = Arrays.copyOf(inverse, rows);
        Arrays.fill(inverse, before, rows, SLACK);
    }

    boolean isTight(int row) {
        return inverse[row].length > 0;
    }

    /** Finds {@link #fall} for a column, which may be a row's slack. */
    void enter(Column column) {
        if (free == 0 && slots == width) {
            widen();
        }
        Arrays.fill(fall, 0, slots, 0);
        for (int i = 0; i < column.rows.length; i++) {
            if (isTight(column.rows[i])) {
                addMultiple(fall, inverse[column.rows[i]], column.sign(i));
            }
        }
        movers = 0;
        for (int slot = 0; slot < slots; slot++) {
            if (Math.abs(fall[slot]) > ZERO) {
                moving[movers++] = slot;
            } else {
                fall[slot] = 0;
            }
        }
    }

    /** Finds {@link #leaving} for a variable that is this signed sum of slots. */
    void leave(int[] ofSlots, int[] signs, int count) {
        leavingCount = 0;
        for (int t = 0; t < tight; t++) {
            double[] vector = inverse[tightRows[t]];
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += signs[i] * vector[ofSlots[i]];
            }
            if (Math.abs(sum) > ZERO) {
                leavingRows[leavingCount] = tightRows[t];
                leaving[leavingCount++] = sum;
            }
        }
        work += 4L * tight * count;
    }

    /** The leaving variable is this row's slack. */
    void tighten(int row) {
        inverse[row] = spare.isEmpty() ? new double[width] : spare.pop();
        tightRows[tight++] = row;
        leavingRows[leavingCount] = row;
        leaving[leavingCount++] = 1;
    }

    /** Exchanges the two variables. {@code pivot} is how fast the leaving one falls. */
    void eliminate(double pivot) {
        for (int i = 0; i < leavingCount; i++) {
            double[] vector = inverse[leavingRows[i]];
            double factor = leaving[i] / pivot;
            if (8 * movers > slots) {
                addMultiple(vector, fall, -factor);
            } else {
                for (int m = 0; m < movers; m++) {
                    vector[moving[m]] -= factor * fall[moving[m]];
                }
                work += movers;
            }
        }
    }

    void remove(int slot) {
        for (int i = 0; i < leavingCount; i++) {
            inverse[leavingRows[i]][slot] = 0;
        }
        columns[slot].slot = -1;
        freeSlots[free++] = slot;
    }

    void insert(Column column, double pivot) {
        column.slot = free > 0 ? freeSlots[--free] : slots++;
        columns[column.slot] = column;
        for (int i = 0; i < leavingCount; i++) {
            inverse[leavingRows[i]][column.slot] = leaving[i] / pivot;
        }
    }

    void loosen(int row) {
        Arrays.fill(inverse[row], 0);
        spare.push(inverse[row]);
        inverse[row] = SLACK;
        int at = 0;
        while (tightRows[at] != row) {
            at++;
        }
        tightRows[at] = tightRows[--tight];
    }

    boolean holds(int slot) {
        return columns[slot].slot == slot;
    }

    /** The values, by slot, that fill the tight rows to these amounts. */
    double[] valuesFor(double[] byRow) {
        double[] values = new double[slots];
        for (int t = 0; t < tight; t++) {
            if (byRow[tightRows[t]] != 0) {
                addMultiple(values, inverse[tightRows[t]], byRow[tightRows[t]]);
            }
        }
        return values;
    }

    /** Adds to the prices what makes the basic columns dearer by these amounts, given by slot. */
    void reprice(double[] bySlot, double[] prices) {
        for (int t = 0; t < tight; t++) {
            double[] vector = inverse[tightRows[t]];
            for (int slot = 0; slot < slots; slot++) {
                prices[tightRows[t]] += bySlot[slot] * vector[slot];
            }
        }
        work += (long) tight * slots;
    }

    private void addMultiple(double[] to, double[] from, double times) {
        int count = slots;
        for (int slot = 0; slot < count; slot++) {
            to[slot] += times * from[slot];
        }
        work += count / 2;
    }

    private void widen() {
        width += width / 2;
        for (int t = 0; t < tight; t++) {
            inverse[tightRows[t]] = Arrays.copyOf(inverse[tightRows[t]], width);
        }
        spare.clear();
        columns = Arrays.copyOf(columns, width);
        freeSlots = Arrays.copyOf(freeSlots, width);
        tightRows = Arrays.copyOf(tightRows, width + 1);
        fall = new double[width];
        moving = new int[width];
        leaving = new double[width + 1];
        leavingRows = new int[width + 1];
    }
}
