package io.clearway.scenario;

import java.util.List;

/** When people are ready to leave: the percentage in each interval after the order. No intervals means at once. */
public record Departures(double intervalMinutes, List<Double> percents) {
    public static final Departures IMMEDIATE = new Departures(15, List.of());
    public static final Departures RESIDENTS =
            new Departures(15, List.of(4.0, 12.0, 18.0, 22.0, 20.0, 14.0, 7.0, 2.0, 1.0));
    public static final Departures WORKERS = new Departures(15, List.of(22.0, 38.0, 33.0, 7.0));

    public Departures {
        percents = List.copyOf(percents);
    }

    /** The minute by which the given share, above 0 and up to 1, is ready. People spread evenly in an interval. */
    public double minuteOf(double share) {
        double wanted = share * percents.stream().mapToDouble(p -> p).sum();
        double minute = 0;
        for (int i = 0; i < percents.size() && wanted > 1e-9; i++) {
            double percent = percents.get(i);
            if (percent > 0) {
                minute = (i + Math.min(1, wanted / percent)) * intervalMinutes;
                wanted -= percent;
            }
        }
        return minute;
    }
}
