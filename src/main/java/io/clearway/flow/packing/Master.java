package io.clearway.flow.packing;

/** A linear programme that grows: the most profit from columns of at least 0, with each row's sum within its limit. */
public sealed interface Master permits OjAlgoMaster, ProximalMaster, WarmSimplex {
    /**
     * Returns the row's number.
     *
     * @param limit at least 0
     * @param unit the size of the amounts in this row, above 0
     */
    int addRow(double limit, double unit);

    void add(Column column);

    /** Sets the columns' values and the rows' prices. False if it cannot go on. */
    boolean solve(long mostWork);

    /** Whether each solve ends at the optimum, and not only nearer to it. */
    default boolean isExact() {
        return true;
    }

    double price(int row);

    /** Roughly the array elements read so far. */
    long work();
}
