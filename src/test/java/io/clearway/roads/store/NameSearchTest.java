package io.clearway.roads.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.database.TestDatabase;
import io.clearway.roads.OsmSketch;
import io.clearway.roads.store.NameSearch.Hit;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameSearchTest {
    private static NameSearch search;
    private static long area;

    @BeforeAll
    static void importTwoAreas() {
        OsmSketch town = new OsmSketch()
                .row(9)
                .node(10, 90, 0)
                .node(11, 91, 0)
                .node(12, 1, 1, "place=town", "name=Ħamrun")
                .node(13, 90, 1, "place=village", "name=Ærøskøbing")
                .node(14, 2, 1, "amenity=fire_station", "name=O'Neil 100% Station")
                .way(1, "1 2", "highway=primary", "name=Main Street", "ref=I 80")
                .way(2, "2 3", "highway=primary", "name=Main Street")
                .way(3, "10 11", "highway=primary", "name=Main Street")
                .way(4, "3 4", "highway=primary", "name=Domain Way")
                .way(5, "4 5", "highway=primary", "name=Große Straße")
                .way(6, "5 6", "highway=primary", "name=Avenida São João")
                .way(7, "6 7", "highway=primary", "name=Οδός Αθηνάς")
                .way(8, "7 8", "highway=primary", "name=七尾街道")
                .way(9, "8 9", "highway=primary", "name=Işık Caddesi")
                .way(10, "12 13", "waterway=river", "name=Волга");
        DataSource database = TestDatabase.dataSource();
        var areas = new AreaStore(database);
        area = areas.save("Town", false, town.read()).id();
        areas.save(
                "Other",
                false,
                town.way(11, "9 10", "highway=primary", "name=Elsewhere").read());
        search = new NameSearch(database);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            joao SAO      | Avenida São João    | street
            GROSSE str.   | Große Straße        | street
            hamrun        | Ħamrun              | town
            aeroskobing   | Ærøskøbing          | village
            ΟΔΟΣ          | Οδός Αθηνάς         | street
            七尾           | 七尾街道              | street
            isik          | Işık Caddesi        | street
            волга         | Волга               | river
            i-80          | I 80                | road
            o’neil 100%   | O'Neil 100% Station | fire station
            """)
    void ignoresCaseAccentsAndPunctuation(String typed, String name, String kind) {
        assertThat(search.find(area, typed))
                .extracting(hit -> hit.name() + ", " + hit.kind())
                .containsExactly(name + ", " + kind);
    }

    @Test
    void joinsAStreetsPiecesAndTellsNamesakesApart() {
        var hits = search.find(area, "main");
        assertThat(hits).extracting(Hit::name).containsExactly("Main Street", "Main Street", "Domain Way");
        assertThat(hits).extracting(Hit::near).containsExactly("Ħamrun", "Ærøskøbing", "Ħamrun");
        assertThat(hits.get(0).shape().getEnvelopeInternal().getMaxX()).isEqualTo(0.003);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "%", "_", "\\", "\0", "' OR 'a'='a", "Elsewhere"})
    void findsNothingElse(String typed) {
        assertThat(search.find(area, typed)).isEmpty();
    }
}
