package io.clearway.web.map;

import io.clearway.roads.MapFeature;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.Segment;
import io.clearway.roads.Site;
import io.clearway.roads.TurnRestriction;
import io.clearway.roads.store.AreaStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What was imported of the area under the map, untouched by any scenario. */
public final class Ground {
    private final AreaStore areas;
    private final long area;

    Ground(AreaStore areas, long area) {
        this.areas = areas;
        this.area = area;
    }

    public RoadNetwork network() {
        return areas.network(area);
    }

    public List<Site> sites() {
        return areas.sites(area);
    }

    public List<MapFeature> scenery() {
        return areas.scenery(area);
    }

    public Optional<Segment> segment(int id) {
        return areas.segment(area, id);
    }

    List<TurnRestriction> restrictionsFrom(Segment segment) {
        return areas.restrictionsFrom(area, segment.id());
    }

    /** The unbroken run of the segment's way, from end to end. The import numbers a way's segments in a row. */
    public List<Segment> wayOf(Segment segment) {
        List<Segment> run = new ArrayList<>(List.of(segment));
        for (int step : new int[] {-1, 1}) {
            int id = segment.id() + step;
            while (segment(id)
                    .filter(next -> next.osmWay() == segment.osmWay() && join(run, next))
                    .isPresent()) {
                id += step;
            }
        }
        return run;
    }

    private static boolean join(List<Segment> run, Segment next) {
        boolean follows = next.from() == run.get(run.size() - 1).to();
        boolean leads = next.to() == run.get(0).from();
        if (follows || leads) {
            run.add(follows ? run.size() : 0, next);
        }
        return follows || leads;
    }
}
