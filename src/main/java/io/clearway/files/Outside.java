package io.clearway.files;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The features of a file that miss the open area: how far away they lie, and the likely cause. */
final class Outside {
    private static final double KM_PER_DEGREE = 111.2;

    /** An agency's file often covers a whole state or country, of which the area is a part. */
    private static final double SAME_REGION_KM = 300;

    private final Envelope area;
    private final DoubleSummaryStatistics km = new DoubleSummaryStatistics();
    private Coordinate farthest = new Coordinate();
    private int inside;
    private int withWrongSign;

    Outside(Envelope area) {
        this.area = area;
    }

    void count(Envelope feature) {
        if (area.intersects(feature)) {
            inside++;
            return;
        }
        Coordinate middle = feature.centre();
        double distance = kmApart(nearest(feature, area.centre()), nearest(area, middle));
        if (distance > km.getMax()) {
            farthest = middle;
        }
        km.accept(distance);
        if (area.contains(-middle.x, middle.y)
                || area.contains(middle.x, -middle.y)
                || area.contains(-middle.x, -middle.y)) {
            withWrongSign++;
        }
    }

    boolean isEmpty() {
        return km.getCount() == 0;
    }

    /** @param system the name of the coordinate system in which the file was read */
    String describe(String system) {
        String least = text(km.getMin());
        String most = text(km.getMax());
        String who = inside == 0
                ? "All of it lies"
                : String.format(
                        Locale.ROOT,
                        "%,d of its %,d features %s",
                        km.getCount(),
                        km.getCount() + inside,
                        km.getCount() == 1 ? "lies" : "lie");
        return who + " outside this area, "
                + (least.equals(most) ? most + " away, near " : least + " to " + most + " away, as far as ")
                + Placement.place(farthest) + ". " + cause(system);
    }

    private String cause(String system) {
        if (withWrongSign > 0 && km.getMax() > SAME_REGION_KM) {
            return "A minus sign is probably wrong or missing: west and south are negative.";
        }
        if (inside == 0) {
            return "Either the file is of another place, or it is not in " + system + "."
                    + " Open or import the area that it covers, or ask its publisher for its coordinate system.";
        }
        return km.getMax() <= SAME_REGION_KM
                ? "The file probably covers more than this area. To use all of it, import a larger area."
                : "Unless the file covers that much, some positions are mistyped or are not in " + system + ".";
    }

    private static Coordinate nearest(Envelope box, Coordinate to) {
        return new Coordinate(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), to.x)),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), to.y)));
    }

    /** Along the great circle. */
    private static double kmApart(Coordinate a, Coordinate b) {
        double from = Math.toRadians(a.y);
        double to = Math.toRadians(b.y);
        double cosine =
                Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(Math.toRadians(a.x - b.x));
        return KM_PER_DEGREE * Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
    }

    private static String text(double km) {
        return String.format(Locale.ROOT, km < 10 ? "%.1f km" : "%,.0f km", Math.max(km, 0.1));
    }
}
