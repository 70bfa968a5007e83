package io.clearway.flow.packing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** Solves the programme afresh each time, with ojAlgo's simplex method. That suits a small one. */
public final class OjAlgoMaster implements Master {
    static {
        // On hardware that it does not know, ojAlgo would print a notice on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private final List<Double> limits = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private double[] prices = new double[0];
    private long work;

    @Override
    public int addRow(double limit, double unit) {
        limits.add(limit);
        return limits.size() - 1;
    }

    @Override
    public void add(Column column) {
        columns.add(column);
    }

    @Override
    public boolean solve(long mostWork) {
        prices = new double[limits.size()];
        double[][] matrix = new double[limits.size()][columns.size()];
        for (int j = 0; j < columns.size(); j++) {
            Column column = columns.get(j);
            for (int i = 0; i < column.rows.length; i++) {
                matrix[column.rows[i]][j] += column.sign(i);
            }
        }
        LinearSolver.Builder programme = LinearSolver.newBuilder(
                columns.stream().mapToDouble(column -> -column.profit).toArray());
        for (int row = 0; row < matrix.length; row++) {
            programme.inequality(limits.get(row), matrix[row]);
        }
        Optimisation.Result result = programme.solve();
        work += 50_000 + (long) columns.size() * columns.size() * limits.size();
        if (!result.getState().isOptimal()) {
            return false;
        }
        for (int j = 0; j < columns.size(); j++) {
            columns.get(j).value = result.doubleValue(j);
        }
        result.getDualSolution().map(Supplier::get).ifPresent(duals -> {
            for (int row = 0; row < prices.length; row++) {
                prices[row] = Math.abs(duals.doubleValue(row));
            }
        });
        return true;
    }

    @Override
    public double price(int row) {
        return prices[row];
    }

    @Override
    public long work() {
        return work;
    }
}
