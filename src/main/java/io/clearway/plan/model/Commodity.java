package io.clearway.plan.model;

import java.util.List;

/**
 * The people who share their choice of destinations: those of all zones that may go anywhere, or those assigned to one
 * place.
 *
 * @param places what each destination holds for them: infinite for no limit, and 0 where they may not go
 */
public record Commodity(List<Origin> origins, double[] places) {
    public int people() {
        return origins.stream().mapToInt(Origin::people).sum();
    }
}
