package io.clearway.roads.download;

import io.clearway.roads.Bounds;

/** Kilometres for rectangles in degrees, near enough to size a download. */
public final class Boxes {
    private static final double KILOMETRES_PER_DEGREE = 111.195;

    /** Where web maps end. */
    static final double LAST_LATITUDE = 85;

    private Boxes() {}

    public static double kilometresWide(Bounds box) {
        return (box.east() - box.west()) * kilometresPerDegreeEast(box);
    }

    public static double kilometresHigh(Bounds box) {
        return (box.north() - box.south()) * KILOMETRES_PER_DEGREE;
    }

    static double squareKilometres(Bounds box) {
        return kilometresWide(box) * kilometresHigh(box);
    }

    /** Moves each side outwards, as far as the map goes. */
    public static Bounds widened(Bounds box, double kilometres) {
        double across = kilometres / kilometresPerDegreeEast(box);
        double up = kilometres / KILOMETRES_PER_DEGREE;
        return new Bounds(
                Math.max(-180, box.west() - across),
                Math.max(-LAST_LATITUDE, box.south() - up),
                Math.min(180, box.east() + across),
                Math.min(LAST_LATITUDE, box.north() + up));
    }

    private static double kilometresPerDegreeEast(Bounds box) {
        return KILOMETRES_PER_DEGREE * Math.cos(Math.toRadians((box.south() + box.north()) / 2));
    }
}
