package io.clearway.web.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.clearway.input.BadInputException;
import io.clearway.plan.streets.Plane;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class ShapeTest {
    @Property(seed = "6", tries = 300)
    void aKeyholeHasItsAreaAndIsFoundInItsOutline(
            @ForAll @DoubleRange(min = -170, max = 170) double lon,
            @ForAll @DoubleRange(min = -70, max = 70) double lat,
            @ForAll @DoubleRange(min = 10, max = 20_000) double ring,
            @ForAll @DoubleRange(min = 1.1, max = 8) double times,
            @ForAll @DoubleRange(min = 0, max = 360) double downwind,
            @ForAll @DoubleRange(min = 5, max = 270) double width) {
        var centre = new Coordinate(lon, lat);
        Geometry outline = new Keyhole(centre, ring, ring * times, downwind, width).outline();

        double squareMetres = outline.getArea() * Plane.METRES_PER_DEGREE / new Plane(lat).degreesEast(1);
        double inRings = 1 + (times * times - 1) * width / 360;
        assertThat(outline.isValid()).isTrue();
        assertThat(squareMetres).isCloseTo(Math.PI * ring * ring * inRings, withinPercentage(1));
        Keyhole found = Keyhole.recognise(outline).orElseThrow();
        assertThat(found.reachMetres()).isCloseTo(ring * times, within(0.5));
        assertThat(Math.IEEEremainder(found.downwindDegrees() - downwind, 360)).isCloseTo(0, within(0.01));
        assertThat(Shape.KEYHOLE.through(Shape.handles(outline), outline).equalsExact(outline, 1e-6))
                .isTrue();
        assertThat(Shape.of(Keyhole.circle(centre, ring).outline())).isEqualTo(Shape.CIRCLE);
    }

    @Example
    void aCircleWithOnePointMovedIsAnArea() {
        Geometry outline = Keyhole.circle(new Coordinate(10, 50), 1000).outline();
        outline.getCoordinates()[5].x += 0.001;
        assertThat(Shape.of(outline)).isEqualTo(Shape.POLYGON);
    }

    @Example
    void aSectorMustReachBeyondTheRing() {
        assertThatThrownBy(new Keyhole(new Coordinate(10, 50), 1000, 900, 0, 45)::outline)
                .isInstanceOf(BadInputException.class);
    }

    @Example
    void reshapingKeepsHolesAndIslands() throws ParseException {
        String islands = "MULTIPOLYGON(((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 1 2, 2 2, 1 1)), ((20 0, 21 0, %s, 20 0)))";
        Geometry original = new WKTReader().read(islands.formatted("21 1"));
        List<Coordinate[]> handles = Shape.handles(original);
        handles.get(2)[2] = new Coordinate(25, 5);
        assertThat(Shape.POLYGON.through(handles, original).toText())
                .isEqualTo(new WKTReader().read(islands.formatted("25 5")).toText());
    }
}
