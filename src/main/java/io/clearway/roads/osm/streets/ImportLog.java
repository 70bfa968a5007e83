package io.clearway.roads.osm.streets;

import io.clearway.roads.Basis;
import io.clearway.roads.ImportReport;
import io.clearway.roads.ImportReport.Finding;
import io.clearway.roads.ImportReport.Issue;
import io.clearway.roads.ImportReport.Kind;
import io.clearway.roads.ImportReport.LeftOut;
import io.clearway.roads.Segment;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;

/** Collects the import report. */
public final class ImportLog {
    private final Map<Kind, List<Issue>> issues = new EnumMap<>(Kind.class);
    private final Map<String, Integer> leftOut = new TreeMap<>();

    void add(Kind kind, long osmWay, Coordinate place, String detail) {
        issues.computeIfAbsent(kind, unused -> new ArrayList<>()).add(new Issue(osmWay, place.x, place.y, detail));
    }

    void leaveOut(String reason) {
        leftOut.merge(reason, 1, Integer::sum);
    }

    public ImportReport report(List<Segment> segments, boolean drivingSideAssumed) {
        List<LeftOut> reasons = new ArrayList<>();
        leftOut.forEach((reason, ways) -> reasons.add(new LeftOut(reason, ways)));
        List<Finding> findings = new ArrayList<>();
        issues.forEach((kind, all) ->
                findings.add(new Finding(kind, all.size(), all.subList(0, Math.min(all.size(), Finding.MAX_LISTED)))));
        return new ImportReport(
                (int) segments.stream().mapToLong(Segment::osmWay).distinct().count(),
                segments.size(),
                segments.stream().mapToDouble(Segment::metres).sum() / 1000,
                (int) segments.stream()
                        .filter(s -> s.lanes().basis() == Basis.ASSUMED)
                        .count(),
                (int) segments.stream()
                        .filter(s -> s.speedBasis() == Basis.ASSUMED)
                        .count(),
                drivingSideAssumed,
                reasons,
                findings);
    }
}
