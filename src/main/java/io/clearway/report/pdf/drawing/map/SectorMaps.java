package io.clearway.report.pdf.drawing.map;

import io.clearway.plan.Plan;
import io.clearway.plan.Sector;
import io.clearway.report.crews.ControlPoints;
import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Symbol;
import io.clearway.report.pdf.drawing.label.Marker;
import io.clearway.report.sectors.SectorArea;
import io.clearway.report.sectors.SectorSheet;
import io.clearway.scenario.Feature;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** What the maps show of sectors. */
public record SectorMaps(Atlas atlas, ControlPoints points, Maps maps) {
    /** One sector and its route. A close-up keeps to the sector, so that residents find their street. */
    public Function<Box, MapFrame.Picture> sector(Sector sector, boolean closeUp) {
        Subject map = new Subject(atlas, closeUp ? Maps.CLOSE_UP : "", false);
        Geometry area = area(sector);
        map.add(Wash.SECTOR, area, "");
        map.keepInView(inhabited(sector));
        // Without the zones' names, which would take the room of the streets'.
        atlas.dossier()
                .scenario()
                .all(Feature.Zone.class)
                .forEach(zone -> map.add(Wash.OTHER_ZONE, atlas.projection().shape(zone.geometry()), ""));
        boolean reached = !SectorSheet.endsBeyondItsExit(sector, atlas.dossier().scenario());
        maps.places(
                map,
                place -> reached
                        && !(place instanceof Feature.Station)
                        && place.name().equals(sector.destination()),
                place -> !closeUp);
        maps.closures(map);
        maps.proposals(map, false);
        maps.stranded(map, sector.zone()::equals);
        plan().corridors()
                .forEach(corridor -> map.add(Trace.CORRIDOR, atlas.projection().course(corridor.line())));
        if (sector.line().size() > 1) {
            Course line = maps.follow(map, Trace.ROUTE, sector.line());
            if (!closeUp) {
                map.keepInView(line.points());
            }
        }
        for (Sector.OtherRoute other : sector.otherRoutes()) {
            Course line = maps.follow(map, Trace.ROUTE, other.line());
            if (!closeUp) {
                map.keepInView(line.points());
            }
        }
        sector.splits().stream()
                .flatMap(junction -> points.at(junction).stream().limit(1))
                .forEach(point ->
                        map.add(Marker.named(Symbol.SPLIT, atlas.projection().of(point.position()), "")));
        return map::fittedTo;
    }

    /** Every sector's edge, number and route. */
    void addAll(Subject map) {
        for (Sector sector : plan().sectors()) {
            Geometry area = area(sector);
            if (!area.isEmpty()) {
                map.add(Wash.SECTOR_EDGE, area, "");
                // The middle of a coastal sector may be at sea; the start of its route is among its homes.
                Coordinate start = sector.line().isEmpty()
                        ? null
                        : atlas.projection().of(sector.line().get(0));
                Coordinate place =
                        start != null && area.getFactory().createPoint(start).within(area)
                                ? start
                                : area.getInteriorPoint().getCoordinate();
                map.add(new Marker(Symbol.SECTOR, place, "S" + sector.id(), "", false));
            }
            addRoutes(map, atlas, sector);
        }
    }

    /** Its main route and the others, thinly. */
    static void addRoutes(Subject map, Atlas atlas, Sector sector) {
        Stream.concat(Stream.of(sector.line()), sector.otherRoutes().stream().map(Sector.OtherRoute::line))
                .filter(line -> line.size() > 1)
                .forEach(line -> map.add(Trace.MAIN_ROUTE, atlas.projection().course(line)));
    }

    /** Corners of the part that has roads. The rest of a coastal sector may be miles of sea. */
    private Coordinate[] inhabited(Sector sector) {
        Geometry whole = SectorArea.of(sector);
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(whole);
        Envelope roads = new Envelope();
        atlas.roadsIn(atlas.projection().shape(whole).getEnvelopeInternal()).stream()
                .map(road -> road.segment().line())
                .filter(prepared::intersects)
                .forEach(line -> roads.expandToInclude(line.getEnvelopeInternal()));
        Envelope box = roads.intersection(whole.getEnvelopeInternal());
        return atlas.projection()
                .shape(box.getArea() > 0 ? whole.getFactory().toGeometry(box) : whole)
                .getCoordinates();
    }

    private Geometry area(Sector sector) {
        return atlas.projection().shape(SectorArea.of(sector));
    }

    private Plan plan() {
        return atlas.dossier().outcome().plan();
    }
}
