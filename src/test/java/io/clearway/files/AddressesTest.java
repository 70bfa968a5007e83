package io.clearway.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.files.address.AddressedShelter;
import io.clearway.files.ask.Topic;
import io.clearway.roads.Extract;
import io.clearway.roads.OsmSketch;
import io.clearway.roads.address.Gazetteer;
import io.clearway.roads.address.Match;
import io.clearway.scenario.Feature;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class AddressesTest {
    private static final Gazetteer TOWN = town();

    /** A street of each name leads off one main road, 1.1 km from the next. */
    private static Gazetteer town() {
        List<String> names = List.of(
                "Church Lane",
                "North Main Street",
                "Main Street",
                "Mühlenstraße",
                "Rue de l'Église",
                "Avenida Juárez",
                "5th Avenue",
                "15th Avenue",
                "Saint John's Road",
                "Springfield",
                "Church Lane");
        var sketch = new OsmSketch()
                .node(90, 0, 8, "place=village", "name=Westby")
                .node(91, 100, 8, "place=village", "name=Eastby")
                .node(92, 21, 2, "amenity=school", "name=Hill Primary School");
        for (int i = 0; i < names.size(); i++) {
            sketch.node(1 + i, 10 * i, 0).node(31 + i, 10 * i, 4);
        }
        for (int i = 0; i < names.size(); i++) {
            sketch.way(1 + i, (1 + i) + " " + (31 + i), "highway=residential", "name=" + names.get(i));
        }
        Extract extract =
                sketch.way(50, "1 2 3 4 5 6 7 8 9 10 11", "highway=primary").read();
        return new Gazetteer(extract.network(), extract.sites(), extract.features());
    }

    private static List<Match> matches(String name, String address) {
        return TOWN.matches(name, address);
    }

    private static Reading readInArea(String csv, Map<Topic, String> answers) {
        return new PlannerFile("sample", csv.getBytes(UTF_8)).read(Role.SHELTER, answers, new Envelope(0, 1, 0, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            12 N. MAIN ST., Westby, IL 62701      | North Main Street | STREET
            12 Main St, Faraway                   | Main Street       | STREET_IN_UNKNOWN_TOWN
            Town Hall, 12b Main St                | Main Street       | STREET
            Muehlenstr. 4a, 12345 Westby          | Mühlenstraße      | STREET
            Mühlen Strasse 4                      | Mühlenstraße      | STREET
            3 bis, r. de l’Eglise                 | Rue de l'Église   | STREET
            Av. Juarez No. 210                    | Avenida Juárez    | STREET
            15 Fifth Ave                          | 5th Avenue        | STREET
            St Johns Rd 7                         | Saint John's Road | STREET
            12 South Main Street                  | Main Street       | SIMILAR_STREET
            12 Main Street East                   | Main Street       | SIMILAR_STREET
            12 Main Road                          | Main Street       | SIMILAR_STREET
            9 Chruch Lane                         | Church Lane       | SIMILAR_STREET
            9 Elm Road, Springfield               | Springfield       | SIMILAR_STREET
            """)
    void anAddressIsExactOnlyIfItHasTheWholeName(String address, String street, Match.Grade grade) {
        Match best = matches("Hall", address).get(0);

        assertThat(best.location().name()).isEqualTo(street);
        assertThat(best.grade()).isEqualTo(grade);
    }

    @ParameterizedTest
    @CsvSource({"25th Avenue 3", "PO Box 12", "12", "Street", "'?, ,'"})
    void anAddressThatIsNotInTheAreaHasNoMatch(String address) {
        assertThat(matches("Hall", address)).isEmpty();
    }

    @Test
    void namesakesAreOfferedApartAndTheTownComesFirst() {
        assertThat(matches("Hall", "2 Church Ln, Eastby"))
                .extracting(match -> match.location().near())
                .containsExactly("Eastby", "Westby");
    }

    @Test
    void onlyAShelterAtItsBuildingIsFreeOfTheRemark() {
        var shelter = new AddressedShelter("Hill School", "4 Main St", 80);
        List<Match> found = matches(shelter.name(), shelter.address());

        assertThat(found).extracting(Match::grade).containsExactly(Match.Grade.BUILDING_ON_STREET, Match.Grade.STREET);
        assertThat(found)
                .extracting(match -> shelter.at(
                                match.location().point(), match.location().isBuilding())
                        .streetOnlyAddress())
                .containsExactly(null, "4 Main St");
        assertThat(found.get(1).location().metresOff()).isBetween(215.0, 230.0);
        assertThat(matches("Hill School", "4 5th Ave").get(0).grade()).isEqualTo(Match.Grade.STREET);
    }

    @Test
    void rowsWithOnlyAnAddressAreSetAsideAndNotPlaced() {
        Reading only = readInArea(
                "Name;E-Mail-Adresse;Straße;Hausnummer;Ort;Capacity\nHalle;a@b.example;Mühlenstr.;4;Westby;80",
                Map.of());
        Reading mixed =
                readInArea("name,where,lat,lon,capacity\nGym,1 Elm St,0.51,0.52,50\nHall,4 Main St,,,80", Map.of());

        assertThat(Samples.features(only)).isEmpty();
        assertThat(only.addressed()).containsExactly(new AddressedShelter("Halle", "4 Mühlenstr., Westby", 80));
        assertThat(Samples.features(mixed)).extracting(Feature::name).containsExactly("Gym");
        assertThat(mixed.addressed()).containsExactly(new AddressedShelter("Hall", "4 Main St", 80));
    }

    @Test
    void columnsThatMayBeCoordinatesAreAskedAboutFirst() {
        String csv = "name,address,a,b,capacity\nHall,4 Main St,0.51234,0.52345,80";

        Samples.asked(readInArea(csv, Map.of()), Topic.X);
        assertThat(readInArea(csv, Map.of(Topic.ADDRESS, "address")).addressed())
                .hasSize(1);
    }

    @Test
    void withNoAreaTheRemedyIsNamed() {
        assertThat(Samples.read("name,address\nHall,4 Main St", Role.SHELTER).problems())
                .singleElement()
                .asString()
                .contains("Import a file", "latitude and longitude");
        assertThat(Samples.asked(
                                Samples.read(
                                        "name,address,lat,lon\nGym,1 Elm St,0.51,0.52\nHall,4 Main St,,", Role.SHELTER),
                                Topic.BAD_ROWS)
                        .text())
                .contains("Import a file");
    }
}
