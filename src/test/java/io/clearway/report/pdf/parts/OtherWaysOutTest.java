package io.clearway.report.pdf.parts;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.plan.Plan;
import io.clearway.plan.Town;
import io.clearway.report.Dossier;
import io.clearway.report.crews.Planned;
import io.clearway.roads.Segment;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class OtherWaysOutTest {
    /** South Road is mapped towards the island, against the evacuees. */
    private static Town twoRoads() {
        Town town = new Town().island(4000);
        town.road("North Road", 1, 1, "-300,0 -300,1000 -300,2000");
        town.road("South Road", 1, 1, "-150,-2000 -150,-1000 -150,0");
        return town.exit("North", "-300,2000").exit("South", "-150,-2000");
    }

    private static List<List<Plan.Position>> beside(String lettered, Town town) {
        Dossier dossier = Planned.of(town);
        Set<Segment> shown = Town.lanesOf(lettered, dossier.outcome()).stream()
                .map(use -> use.segment())
                .collect(Collectors.toSet());
        return new OtherWaysOut(dossier).of(dossier.outcome().plan().zones().get(0), shown);
    }

    @Test
    void aLineLeadsFromTheZoneToAnExitInDrivingOrder() {
        Town town = twoRoads();
        double exit = town.roads().segments().stream()
                .mapToDouble(segment -> segment.line().getEnvelopeInternal().getMinY())
                .min()
                .orElseThrow();

        assertThat(beside("North Road", town))
                .allSatisfy(line -> assertThat(line)
                        .extracting(Plan.Position::lat)
                        .allMatch(lat -> lat <= 0)
                        .isSortedAccordingTo((a, b) -> Double.compare(b, a)))
                .anyMatch(line -> Math.abs(line.get(line.size() - 1).lat() - exit) < 1e-5);
    }

    @Test
    void thereIsNoneWhereTheTrafficMayBeAnotherZones() {
        assertThat(beside("North Road", twoRoads().zone("Farms", 300, "-400,900 -200,1100", "South")))
                .isEmpty();
    }
}
