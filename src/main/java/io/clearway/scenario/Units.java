package io.clearway.scenario;

import java.util.Locale;

/** How distances and speeds are shown. Files always hold metres and kilometres per hour. */
public enum Units {
    METRIC,
    US;

    public static final double METRES_PER_MILE = 1609.344;

    private static final double METRES_PER_FOOT = 0.3048;

    public String distance(double metres) {
        if (this == METRIC) {
            return metres < 995 ? tens(metres) + " m" : String.format(Locale.ROOT, "%,.1f km", metres / 1000);
        }
        double feet = metres / METRES_PER_FOOT;
        return feet < 995 ? tens(feet) + " ft" : String.format(Locale.ROOT, "%,.1f mi", metres / METRES_PER_MILE);
    }

    private static long tens(double length) {
        return length < 10 ? Math.round(length) : 10 * Math.round(length / 10);
    }

    public String speed(double kilometresPerHour) {
        return this == METRIC
                ? Math.round(kilometresPerHour) + " km/h"
                : Math.round(kilometresPerHour * 1000 / METRES_PER_MILE) + " mph";
    }
}
