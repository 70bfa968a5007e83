package io.clearway.scenario;

/** What weather takes from every road's capacity. The figures are FHWA's for freeways (FHWA-HOP-13-042). */
public enum Weather {
    CLEAR("Clear", 0),
    LIGHT_RAIN("Light rain", 2),
    RAIN("Rain", 7),
    HEAVY_RAIN("Heavy rain", 14),
    HEAVY_SNOW("Heavy snow", 22);

    private final String label;
    private final int capacityLostPercent;

    Weather(String label, int capacityLostPercent) {
        this.label = label;
        this.capacityLostPercent = capacityLostPercent;
    }

    public String label() {
        return label;
    }

    public int capacityLostPercent() {
        return capacityLostPercent;
    }
}
