package io.clearway.plan.model;

import java.util.List;

/**
 * How the junctions' time is divided.
 *
 * @param periods in order, the first from minute 0; there are several only if zones start at different times
 */
public record Timing(List<Meeting> meetings, List<Period> periods) {
    /** Junctions hold nobody up. */
    public static final Timing NONE = new Timing(List.of(), List.of());

    /** {@code shares} holds, for each arc, the part that it gets of what it could bring straight through a junction. */
    public record Period(double fromMinute, double[] shares) {}

    /** The most that an arc gets in any period. */
    double greatestShare(int arc) {
        return periods.stream()
                .mapToDouble(period -> period.shares()[arc])
                .max()
                .orElse(1);
    }
}
