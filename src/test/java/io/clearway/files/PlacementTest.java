package io.clearway.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.files.ask.Question;
import io.clearway.files.crs.Catalogue;
import io.clearway.files.crs.Crs;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class PlacementTest {
    private static final Envelope PETROPOLIS = new Envelope(-43.3, -43.1, -22.6, -22.4);
    private static final String OWN_GRID = "PROJCS[\"Town_grid\",GEOGCS[\"GCS_Tokyo\",DATUM[\"D_Tokyo\","
            + "SPHEROID[\"Bessel_1841\",6377397.155,299.1528128]],PRIMEM[\"Greenwich\",0],"
            + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],"
            + "PARAMETER[\"Central_Meridian\",139.7],PARAMETER[\"Latitude_Of_Origin\",35.7],UNIT[\"Meter\",1]]";

    @Test
    void saysHowManyFeaturesLieOutsideHowFarAndWhy() {
        assertThat(read("A,-22.5,-43.2\nB,-22.7,-43.2\nC,-23.1,-43.2").notes())
                .anyMatch(note -> note.startsWith("2 of its 3 features lie outside this area, 11 km to 56 km away")
                        && note.contains("covers more than this area"));
        assertThat(read("A,22.5,-43.2").problems())
                .singleElement()
                .asString()
                .contains("All of it lies outside this area, 4,993 km away", "minus sign");
        assertThat(read("A,-22.5,-43.2").notes()).noneMatch(note -> note.contains("outside"));
    }

    @Test
    void offersASystemThatPutsOnlyPartOfAFileInTheArea() {
        Question question =
                read("A,7510000,685000\nB,7560000,685000\nC,7610000,685000").question();

        assertThat(question.text()).endsWith("These would put part of it in this area:");
        assertThat(question.choices()).extracting(Question.Choice::answer).contains("EPSG:32723");
    }

    @Test
    void offersTheSystemThatPutsAFileInTheArea() {
        Coordinate written = Crs.named("EPSG:5880").fromDegrees(PETROPOLIS.centre());

        assertThat(Catalogue.placing(written, PETROPOLIS))
                .first()
                .extracting(Catalogue.Entry::code)
                .isEqualTo("EPSG:5880");
        assertThat(Catalogue.placing(new Coordinate(319938, 4046700), new Envelope(-41.1, -40.9, 36.4, 36.6)))
                .contains(new Catalogue.Entry("EPSG:32624", "WGS 84 / UTM zone 24N"));
    }

    @Test
    void usesTheFilesOwnDefinitionOnlyWhereTheCodeIsUnknown() {
        Crs own = Crs.named("EPSG:999999 " + OWN_GRID + ",VERTCS[\"Height\",VDATUM[\"Sea\"],UNIT[\"Meter\",1]]");

        // The Tokyo datum lies about 12 seconds of arc from WGS 84 in each direction.
        assertThat(own.toDegrees(new Coordinate(0, 0)).distance(new Coordinate(139.6968, 35.7032)))
                .isLessThan(0.0002);
        assertThat(Crs.named("EPSG:32654 " + OWN_GRID).name()).contains("UTM zone 54N");
        assertThat(Crs.named(OWN_GRID.replace("Tokyo", "Village")).caution(new Coordinate(0, 0)))
                .hasValueSatisfying(note -> assertThat(note).contains("several hundred metres"));
    }

    private static Reading read(String rows) {
        return new PlannerFile("shelters.csv", ("name,latitude,longitude\n" + rows).getBytes(UTF_8))
                .read(Role.SHELTER, Map.of(), PETROPOLIS);
    }
}
