package io.clearway.flow.packing;

import java.util.Arrays;
import java.util.List;

/** Chooses the entering variable by the Devex rule. Variables are numbered columns first, then the rows' slacks. */
final class Pricing {
    private static final double LEAST_GAIN = 1e-9;

    final Column[] columns;
    long work;

    private final double[] prices;
    private final double[] gain;
    private final double[] weight;
    /** The columns of each row, from {@code first[row]} on, and their signs. */
    private final int[] first;

    private final int[] member;
    private final byte[] sign;
    private final double[] pivotRow;

    /** Keeps {@code prices} up to date from then on. */
    Pricing(List<Column> pool, double[] prices, int rows) {
        this.prices = prices;
        columns = pool.toArray(Column[]::new);
        gain = new double[columns.length];
        pivotRow = new double[columns.length];
        weight = new double[columns.length + rows];
        Arrays.fill(weight, 1);
        first = new int[rows + 1];
        for (Column column : columns) {
            for (int row : column.rows) {
                first[row + 1]++;
            }
        }
        for (int row = 0; row < rows; row++) {
            first[row + 1] += first[row];
        }
        member = new int[first[rows]];
        sign = new byte[member.length];
        int[] next = first.clone();
        for (int j = 0; j < columns.length; j++) {
            Column column = columns[j];
            gain[j] = column.slot >= 0 ? 0 : column.profit - column.dot(prices);
            for (int i = 0; i < column.rows.length; i++) {
                sign[next[column.rows[i]]] = (byte) column.sign(i);
                member[next[column.rows[i]]++] = j;
            }
        }
        work = 6L * member.length;
    }

    /** -1 at the optimum. */
    int entering(Basis basis) {
        int best = -1;
        double steepest = 0;
        for (int j = 0; j < gain.length; j++) {
            if (gain[j] > LEAST_GAIN && gain[j] * gain[j] > steepest * weight[j] && columns[j].slot < 0) {
                steepest = gain[j] * gain[j] / weight[j];
                best = j;
            }
        }
        for (int t = 0; t < basis.tight; t++) {
            int row = basis.tightRows[t];
            if (prices[row] < -LEAST_GAIN && prices[row] * prices[row] > steepest * weight[gain.length + row]) {
                best = gain.length + row;
                steepest = prices[row] * prices[row] / weight[best];
            }
        }
        work += 2L * gain.length;
        return best;
    }

    /** Lists the slots of the basic columns in a row, each with the sign by which it moves the row's slack. */
    int basicIn(int row, int[] slots, int[] signs) {
        int count = 0;
        for (int i = first[row]; i < first[row + 1]; i++) {
            if (columns[member[i]].slot >= 0) {
                slots[count] = columns[member[i]].slot;
                signs[count++] = -sign[i];
            }
        }
        return count;
    }

    /** Follows an exchange whose leaving row the basis holds. */
    void exchange(Basis basis, int entering, double pivot) {
        double step = (entering < gain.length ? gain[entering] : -prices[entering - gain.length]) / pivot;
        double reference = Math.min(1e12, weight[entering] / (pivot * pivot));
        for (int i = 0; i < basis.leavingCount; i++) {
            int row = basis.leavingRows[i];
            double entry = basis.leaving[i];
            prices[row] += step * entry;
            weight[gain.length + row] = Math.max(weight[gain.length + row], entry * entry * reference);
            for (int at = first[row]; at < first[row + 1]; at++) {
                pivotRow[member[at]] += sign[at] * entry;
            }
            work += 2L * (first[row + 1] - first[row]);
        }
        for (int j = 0; j < gain.length; j++) {
            double entry = pivotRow[j];
            if (entry != 0) {
                gain[j] -= step * entry;
                double through = entry * entry * reference;
                if (through > weight[j]) {
                    weight[j] = through;
                }
                pivotRow[j] = 0;
            }
        }
        weight[entering] = 1;
    }
}
