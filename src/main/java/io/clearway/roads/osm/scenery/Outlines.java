package io.clearway.roads.osm.scenery;

import io.clearway.roads.osm.file.Cancellation;
import io.clearway.roads.osm.file.OsmData;
import io.clearway.roads.osm.file.OsmData.Multipolygon;
import io.clearway.roads.osm.file.OsmData.Way;
import io.clearway.roads.osm.file.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Builds valid polygons from closed ways and multipolygons. A ring that the file holds only in part is dropped. */
final class Outlines {
    record Outline(Tags tags, Geometry shape) {}

    private Outlines() {}

    static List<Outline> of(OsmData data, Predicate<Tags> wanted) {
        List<Outline> outlines = new ArrayList<>();
        for (Way way : data.ways()) {
            if (wanted.test(way.tags()) && data.isRing(way)) {
                add(way.tags(), OsmData.WGS84.createPolygon(data.runs(way).get(0)), outlines);
            }
        }
        for (Multipolygon relation : data.multipolygons()) {
            if (wanted.test(relation.tags())) {
                add(relation.tags(), assembled(data, relation), outlines);
            }
        }
        return outlines;
    }

    private static Geometry assembled(OsmData data, Multipolygon relation) {
        List<Geometry> members = new ArrayList<>();
        for (long id : relation.ways()) {
            data.way(id).ifPresent(way -> members.addAll(lines(data, way)));
        }
        Polygonizer rings = new Polygonizer(true);
        if (!members.isEmpty()) {
            // The polygonizer needs lines that meet only at their ends, and mappers' rings may touch or cross.
            rings.add(OverlayNGRobust.union(members));
        }
        return rings.getGeometry();
    }

    static List<LineString> lines(OsmData data, Way way) {
        return data.runs(way).stream().map(OsmData.WGS84::createLineString).toList();
    }

    private static void add(Tags tags, Geometry shape, List<Outline> outlines) {
        Cancellation.check();
        Geometry valid = shape.isValid() ? shape : GeometryFixer.fix(shape);
        if (valid.getArea() > 0) {
            // In normal form, because the corner at which JTS starts a ring differs from run to run.
 outlines.add(new Outline(tags, OsmData.WGS84.buildGeometry(PolygonExtracter.getPolygons(valid)).norm()));
        }
    }
}
