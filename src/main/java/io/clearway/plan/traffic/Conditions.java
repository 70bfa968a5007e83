package io.clearway.plan.traffic;

/**
 * What may differ between two runs of the same orders.
 *
 * @param platoon how many vehicles move as one. More is quicker and coarser: headways, gaps and signal times stretch
 *     alike, so that every capacity stays the same
 * @param headCount times the scenario's people
 * @param departureStretch times the minutes that people take to get ready
 * @param capacity times what every lane carries
 * @param following the share who follow the orders' routes; the others choose for themselves
 * @param hesitant whether drivers who give way need gaps as long as those of SUMO's cars
 */
public record Conditions(
        long seed,
        int platoon,
        double headCount,
        double departureStretch,
        double capacity,
        double following,
        boolean hesitant) {
    /** The scenario as it is given, with everyone following the orders. */
    public static Conditions middle(int platoon) {
        return new Conditions(1, platoon, 1, 1, 1, 1, false);
    }

    public Conditions withHesitantDrivers() {
        return new Conditions(seed, platoon, headCount, departureStretch, capacity, following, true);
    }
}
