package io.clearway.files.crs;

import io.clearway.files.crs.DatumShifts.Shift;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import javax.measure.IncommensurableException;
import javax.measure.UnitConverter;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.measure.Units;
import org.apache.sis.metadata.iso.citation.Citations;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.IdentifiedObjects;
import org.apache.sis.referencing.cs.AxesConvention;
import org.apache.sis.referencing.cs.CoordinateSystems;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.apache.sis.referencing.datum.DefaultGeodeticDatum;
import org.apache.sis.referencing.operation.matrix.Matrix3;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.locationtech.jts.geom.Coordinate;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.cs.CoordinateSystem;
import org.opengis.referencing.cs.CoordinateSystemAxis;
import org.opengis.referencing.datum.Ellipsoid;
import org.opengis.referencing.datum.PrimeMeridian;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** Coordinate systems from Apache SIS. Each method gives nothing where SIS cannot read or convert the system. */
final class SisSystems {
    /** Writers of WKT 1 disagree on whether this meridian is given in degrees or in grads. */
    private static final double PARIS_DEGREES = 2.33722917;

    /** On an ellipsoid, PROJ and SIS take different formulas for these, and end up far apart. */
    private static final Pattern DISPUTED_METHODS =
            Pattern.compile("Equidistant Cylindrical|Orthographic|Miller|.*2SP Belgium");

    private static final Map<Integer, DatumShifts> SHIFTS = new ConcurrentHashMap<>();

    static {
        EpsgDatabase.open();
    }

    private SisSystems() {}

    static Optional<Crs> byCode(int code) {
        try {
            CoordinateReferenceSystem system = CRS.forCode("EPSG:" + code);
            return of(system.getName().getCode() + " (EPSG:" + code + ")", system);
        } catch (FactoryException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    static Optional<Crs> fromWkt(String name, String wkt) {
        var format = new WKTFormat();
        format.setConvention(Convention.WKT1);
        try {
            // Esri writes the system of heights after the last bracket, which this way of parsing leaves unread.
            return format.parse(wkt, new ParsePosition(0)) instanceof CoordinateReferenceSystem system
                    ? of(name, system)
                    : Optional.empty();
        } catch (ParseException | RuntimeException e) {
            // SIS has many unchecked ways of refusing an impossible unit, axis or parameter.
            return Optional.empty();
        }
    }

    /** Those of one of EPSG's geographic systems. */
    static DatumShifts shifts(int geographic) {
        return SHIFTS.computeIfAbsent(geographic, code -> {
            try {
                CoordinateReferenceSystem system = CRS.forCode("EPSG:" + code);
                double meridian =
                        DatumOrEnsemble.getPrimeMeridian(system).orElseThrow().getGreenwichLongitude();
                return on(system, EpsgShifts.from(code, meridian != 0));
            } catch (FactoryException e) {
                throw new IllegalArgumentException("EPSG has no system " + code, e);
            }
        });
    }

    private static Optional<Crs> of(String name, CoordinateReferenceSystem whole) {
        SingleCRS system = CRS.getHorizontalComponent(whole);
        if (!((system instanceof ProjectedCRS projected ? projected.getBaseCRS() : system)
                instanceof GeographicCRS base)) {
            return Optional.empty();
        }
        if (system instanceof ProjectedCRS projected && isDisputed(projected)) {
            return Optional.empty();
        }
        try {
            MathTransform inverse = MathTransforms.concatenate(
                    eastingFirst(system.getCoordinateSystem()),
                    system instanceof ProjectedCRS projected
                            ? projected
                                    .getConversionFromBase()
                                    .getMathTransform()
                                    .inverse()
                            : MathTransforms.identity(2),
                    toGreenwichDegrees(base));
            MathTransform forward = inverse.inverse();
            var projection = new Projection(
                    system instanceof ProjectedCRS,
                    written -> apply(inverse, written),
                    degrees -> apply(forward, degrees));
            return Optional.of(new Crs(name, projection, shifts(base)));
        } catch (TransformException | IncommensurableException e) {
            return Optional.empty();
        }
    }

    private static boolean isDisputed(ProjectedCRS system) {
        String method = system.getConversionFromBase().getMethod().getName().getCode();
        return DISPUTED_METHODS.matcher(method).lookingAt()
                && !DatumOrEnsemble.getEllipsoid(system).orElseThrow().isSphere();
    }

    /** As GDAL does, this leaves systems of southings and westings in their own order. */
    private static MathTransform eastingFirst(CoordinateSystem axes) {
        CoordinateSystemAxis first = axes.getAxis(0);
        boolean polar = CoordinateSystems.isAlongMeridian(first.getDirection());
        boolean northFirst = polar
                ? first.getName().getCode().toLowerCase(Locale.ROOT).startsWith("northing")
                : AxisDirection.NORTH.equals(first.getDirection())
                        && AxisDirection.EAST.equals(axes.getAxis(1).getDirection());
        return northFirst ? MathTransforms.linear(new Matrix3(0, 1, 0, 1, 0, 0, 0, 0, 1)) : MathTransforms.identity(2);
    }

    private static MathTransform toGreenwichDegrees(GeographicCRS base) throws IncommensurableException {
        CoordinateSystem axes = base.getCoordinateSystem();
        PrimeMeridian meridian = DatumOrEnsemble.getPrimeMeridian(base).orElseThrow();
        double east = meridian.getName().getCode().equalsIgnoreCase("Paris")
                ? PARIS_DEGREES
                : meridian.getAngularUnit().getConverterTo(Units.DEGREE).convert(meridian.getGreenwichLongitude());
        return MathTransforms.concatenate(
                MathTransforms.linear(CoordinateSystems.swapAndScaleAxes(
                        axes, CoordinateSystems.replaceAxes(axes, AxesConvention.NORMALIZED))),
                MathTransforms.translation(east, 0));
    }

    /** The file's own TOWGS84, else EPSG's shifts for the datum of that code or name. */
    private static DatumShifts shifts(GeographicCRS base) {
        var id = IdentifiedObjects.getIdentifier(base, Citations.EPSG);
        if (id != null && id.getCode().matches("\\d{4,5}") && DatumNames.isGeographic(Integer.parseInt(id.getCode()))) {
            return shifts(Integer.parseInt(id.getCode()));
        }
        if (base.getDatum() instanceof DefaultGeodeticDatum datum && datum.getBursaWolfParameters().length > 0) {
            double[] values = Arrays.copyOf(datum.getBursaWolfParameters()[0].getValues(), 7);
            for (int rotation = 3; rotation < 6; rotation++) {
                values[rotation] = Math.toRadians(values[rotation] / 3600);
            }
            values[6] /= 1e6;
            var given = new Helmert(values);
            if (!given.isZero()) {
                return on(base, List.of(new Shift(given, 0, AreaOfUse.WORLD)));
            }
        }
        DatumShifts unknown = on(base, List.of());
        return DatumNames.code(
                        DatumOrEnsemble.of(base).getName().getCode(),
                        base.getName().getCode())
                .map(SisSystems::shifts)
                .filter(unknown::hasEllipsoidOf)
                .orElse(unknown);
    }

    private static DatumShifts on(CoordinateReferenceSystem geographic, List<Shift> shifts) {
        Ellipsoid ellipsoid = DatumOrEnsemble.getEllipsoid(geographic).orElseThrow();
        UnitConverter toMetres = ellipsoid.getAxisUnit().getConverterTo(Units.METRE);
        return new DatumShifts(
                toMetres.convert(ellipsoid.getSemiMajorAxis()), toMetres.convert(ellipsoid.getSemiMinorAxis()), shifts);
    }

    private static Coordinate apply(MathTransform transform, Coordinate position) {
        double[] point = {position.x, position.y};
        try {
            transform.transform(point, 0, point, 0, 1);
            return new Coordinate(point[0], point[1]);
        } catch (TransformException beyondTheProjection) {
            return Projection.nowhere();
        }
    }
}
