package io.clearway.report.pdf.drawing.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.scenario.Units;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

class ViewTest {
    private static final Box FRAME = new Box(40, 60, 500, 300);
    private static final Map<String, Double> METRES = Map.of("m", 1.0, "km", 1000.0, "ft", 0.3048, "mi", 1609.344);

    /** Half of these maps lie across the antimeridian, and all lie off the projection's centre. */
    @Property(tries = 300, seed = "8")
    void theScaleBarIsTrueInEveryDirectionAndNorthIsUp(
            @ForAll @DoubleRange(min = -84, max = 84) double lat,
            @ForAll @DoubleRange(min = -180, max = 180) double anyLon,
            @ForAll boolean onAntimeridian,
            @ForAll @DoubleRange(min = 0.01, max = 10) double size,
            @ForAll @DoubleRange(min = 0, max = 6.28) double angle,
            @ForAll Units units) {
        double lon = onAntimeridian ? 180 : anyLon;
        double north = size / 100 * Math.cos(angle);
        double east = size / 100 * Math.sin(angle) / Math.cos(Math.toRadians(lat));
        Coordinate one = degrees(lon - east, lat - north);
        Coordinate other = degrees(lon + east, lat + north);
        Projection projection = new Projection(degrees(lon + 0.4, lat - 0.2));
        View view = new View(projection, List.of(projection.of(one), projection.of(other)), FRAME, 20, 0.1);
        Coordinate start = view.onPage(projection.of(one));
        Coordinate end = view.onPage(projection.of(other));

        ScaleBar bar = ScaleBar.of(view.metresPerPoint(), 110, units);

        String[] stated = bar.distance().replace(",", "").split(" ", -1);
        assertThat(stated[1]).isIn(units == Units.US ? List.of("ft", "mi") : List.of("m", "km"));
        assertThat(bar.points()).isBetween(40.0, 110.0);
        assertThat(start.distance(end) / bar.points() * Double.parseDouble(stated[0]) * METRES.get(stated[1]))
                .isCloseTo(inSpace(one).distance3D(inSpace(other)), withinPercentage(0.1));
        assertThat(List.of(start, end)).allMatch(view::shows);
        assertThat(view.ground().contains(projection.of(one))).isTrue();
        Vector2D meridian = new Vector2D(
                view.onPage(projection.of(degrees(lon, lat))), view.onPage(projection.of(degrees(lon, lat + 1e-4))));
        assertThat(Math.toDegrees(meridian.angle())).isCloseTo(90, within(0.05));
    }

    private static Coordinate degrees(double lon, double lat) {
        return new Coordinate(Math.IEEEremainder(lon, 360), lat);
    }

    /** Metres from the earth's centre on WGS 84. Over 20 km a chord is as long as the ground. */
    private static Coordinate inSpace(Coordinate degrees) {
        double a = 6_378_137;
        double b = 6_356_752.314;
        double reduced = Math.atan(b / a * Math.tan(Math.toRadians(degrees.y)));
        double lon = Math.toRadians(degrees.x);
        return new Coordinate(
                a * Math.cos(reduced) * Math.cos(lon), a * Math.cos(reduced) * Math.sin(lon), b * Math.sin(reduced));
    }
}
