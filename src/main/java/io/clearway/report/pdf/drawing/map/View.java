package io.clearway.report.pdf.drawing.map;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.drawing.ink.Course;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.RingClipper;

/** The ground that a frame on the page shows, with north up at its middle. It takes projected metres to points. */
public final class View {
    /** Detail below this many points is lost in print. */
    private static final double DETAIL = 0.2;
    /** Shapes are cut this far outside the frame, so that their cut edges do not show. */
    private static final double BLEED = 30;

    private final Box frame;
    private final double metresPerPoint;
    private final AffineTransformation toPage;
    private final Envelope ground = new Envelope();
    private final Envelope bled;

    /** The closest view that keeps all of {@code focus} a margin inside the frame, but none closer than is given. */
    public View(Projection projection, List<Coordinate> focus, Box frame, double margin, double leastMetresPerPoint) {
        this.frame = frame;
        Envelope around = new Envelope();
        focus.forEach(around::expandToInclude);
        double north = projection.northAt(around.centre());
        toPage = AffineTransformation.rotationInstance(-north);
        Envelope upright = new Envelope();
        focus.forEach(point -> upright.expandToInclude(onPage(point)));
        Box inner = frame.inset(Math.min(margin, Math.min(frame.width(), frame.height()) / 4));
        metresPerPoint = Math.max(
                leastMetresPerPoint,
                Math.max(upright.getWidth() / inner.width(), upright.getHeight() / inner.height()));
        toPage.translate(-upright.centre().x, -upright.centre().y)
                .scale(1 / metresPerPoint, 1 / metresPerPoint)
                .translate(frame.centreX(), frame.centreY());
        bled = new Envelope(frame.x(), frame.right(), frame.y(), frame.top());
        bled.expandBy(BLEED);
        for (int corner = 0; corner < 4; corner++) {
            ground.expandToInclude(AffineTransformation.rotationInstance(north)
                    .transform(
                            new Coordinate(
                                    upright.centre().x + (corner % 2 - 0.5) * bled.getWidth() * metresPerPoint,
                                    upright.centre().y + (corner < 2 ? -0.5 : 0.5) * bled.getHeight() * metresPerPoint),
                            new Coordinate()));
        }
    }

    public Box frame() {
        return frame;
    }

    public double metresPerPoint() {
        return metresPerPoint;
    }

    /** Holds all that the frame shows, in metres. */
    public Envelope ground() {
        return ground;
    }

    public Coordinate onPage(Coordinate metres) {
        return toPage.transform(metres, new Coordinate());
    }

    public Course onPage(Course metres) {
        return new Course(onPage(metres.points())).simplified(DETAIL);
    }

    Geometry onPage(Geometry metres) {
        return toPage.transform(metres);
    }

    private Coordinate[] onPage(Coordinate[] metres) {
        return Arrays.stream(metres).map(this::onPage).toArray(Coordinate[]::new);
    }

    /** Whether a point of the page is in the frame. */
    public boolean shows(Coordinate point) {
        return point.x >= frame.x() && point.x <= frame.right() && point.y >= frame.y() && point.y <= frame.top();
    }

    /** Whether a point of the page is in the frame or just outside. */
    public boolean isNear(Coordinate point) {
        return bled.contains(point);
    }

    /** Whether any of a shape on the page is in the frame. */
    public boolean shows(Geometry shape) {
        return window(shape).intersects(shape);
    }

    /** The stretch of a line on the page from where it first is in the frame to where it last is, and a little more. */
    public Course shown(Course line, double more) {
        double first = 0;
        double last = line.length();
        while (first < last && !shows(line.at(first))) {
            first += 2;
        }
        while (first < last && !shows(line.at(last))) {
            last -= 2;
        }
        return line.part(Math.min(first, last) - more, last + more);
    }

    /** The frame, as a shape like the given one. */
    Geometry window(Geometry like) {
        return like.getFactory().toGeometry(new Envelope(frame.x(), frame.right(), frame.y(), frame.top()));
    }

    /** The outlines and holes of an area on the page, cut to the frame and without specks. */
    List<Course> rings(Geometry metres) {
        List<Course> rings = new ArrayList<>();
        for (Object part : PolygonExtracter.getPolygons(metres)) {
            Polygon polygon = (Polygon) part;
            addRing(polygon.getExteriorRing(), true, rings);
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                addRing(polygon.getInteriorRingN(i), false, rings);
            }
        }
        return rings;
    }

    private void addRing(LineString ring, boolean outer, List<Course> rings) {
        Envelope box = ring.getEnvelopeInternal();
        if (box.intersects(ground) && box.getDiameter() > 1.5 * metresPerPoint) {
            Coordinate[] cut = new RingClipper(bled).clip(onPage(ring.getCoordinates()));
            if (cut.length > 3) {
                Course course = new Course(cut).simplified(DETAIL);
                rings.add(Orientation.isCCWArea(cut) == outer ? course : course.reversed());
            }
        }
    }
}
