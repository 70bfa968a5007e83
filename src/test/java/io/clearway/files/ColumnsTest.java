package io.clearway.files;

import static io.clearway.files.Role.POPULATION;
import static io.clearway.files.Role.SHELTER;
import static io.clearway.files.Role.ZONE;
import static io.clearway.files.Samples.asked;
import static io.clearway.files.Samples.capacities;
import static io.clearway.files.Samples.features;
import static io.clearway.files.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.scenario.Feature;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Which columns are taken, by their headings and their values. */
class ColumnsTest {
    private static final String SQUARE = "POLYGON ((11 48, 11.001 48, 11.001 48.001, 11 48.001, 11 48))";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name;Cap;Lat Deg;Lat Min;Lat Sec;Long Deg;Long Min;Long Sec\nHall;90;-33;30;36;-70;45;18",
                "Name;Cap;LAT_D;LAT_M;LAT_S;NS;LON_D;LON_M;LON_S;EW\nHall;90;33;30;36;S;70;45;18;W",
                "Name;Cap;Long Sec;Long Min;Long Deg;Lat Sec;Lat Min;Lat Deg\nHall;90;18;45;-70;36;30;-33",
                "Name;Cap;LatDeg;LonDeg;LatMin;LonMin\nHall;90;-33;-70;30,6;45,3",
                "Name;Cap;Latitud Sur;;;Longitud Oeste;;\n;;G;M;S;G;M;S\nHall;90;33;30;36;70;45;18",
                "Name;Cap;Latitude (S);;;Longitude (W);;\nHall;90;33;30;36;70;45;18",
                "Name;Cap;Lat;Perc;Mp;Lon;Perc;Mp\nHall;90;-33;30;36;-70;45;18",
                "Name;Cap;Lat;Lon\n1;2;3;4\nHall;90;-33.51;-70.755",
                "Name;Cap;A;Latitude;B;Longitude\nHall;90;S;33.51;W;70.755",
                "Name;Cap;Latitude (S);Longitude (W)\nHall;90;-33.51;70.755",
                "Name;Cap;Acceso;Latitud;Longitud (E/W)\nHall;90;S;33º30´36\u2033S;70ª45'18''W",
                "List;;;\nName;Cap;Coordinates;\n;;Latitude;Longitude\n;;S;W\nHall;90;33.51;70.755",
                ";;Position;\nName;Cap;Latitude;Longitude\n;persons;degrees;degrees\nHall;90;-33.51;-70.755",
                "Name;Capacity;;Lat;Lon\n;People;Pets;;\nHall;90;4;-33.51;-70.755",
                "Name;Cap;INTPTLAT;INTPTLON\nHall;90;-33.5100;-070.7550",
                "Name;Cap;Latitude;Longitude;POINT_X;POINT_Y\nHall;90;0;0;-70.755;-33.51",
                "Name;Cap;Longitud;X;Y\nHall;90;45;-70.755;-33.51",
                "Name;Cap;Where\nHall;90;33°30'36.0\"S 70°45'18.0\"W"
            })
    void findsThePosition(String file) {
        Reading reading = read(file, SHELTER);

        assertThat(capacities(reading)).containsExactly(90);
        assertThat(reading.features().get(0).name()).isEqualTo("Hall");
        assertThat(place(reading).distance(new Coordinate(-70.755, -33.51))).isCloseTo(0, within(1e-9));
    }

    @Test
    void keepsTheSignOfZeroDegreesAndTakesNoYesForSouth() {
        assertThat(place(read("lat d;lat m;lon d;lon m\n51;30;-0;15", SHELTER))).isEqualTo(new Coordinate(-0.25, 51.5));
        assertThat(place(read("Longitud;Latitud;Agua\n-3.75;40.5;S", SHELTER))).isEqualTo(new Coordinate(-3.75, 40.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-33;30 min;(70);45", "-33;30;70-;45", "-33;30 min;-70;45 min"})
    void anUnreadablePartOfAnAngleNeverMisplacesItsRow(String cells) {
        Reading reading = read("Lat Deg;Lat Min;Long Deg;Long Min\n" + cells, SHELTER);

        assertThat(reading.features()).isEmpty();
        assertThat(reading.problems()).singleElement().asString().contains("line 2");
    }

    @Test
    void asksWhatTheLetterOMeans() {
        String file = "lat;lon\n48°30'N;2°15'O";

        asked(read(file, SHELTER), Topic.LETTER_O);
        assertThat(place(read(file, SHELTER, Map.of(Topic.LETTER_O, "west"))).x).isEqualTo(-2.25);
        assertThat(place(read(file, SHELTER, Map.of(Topic.LETTER_O, "east"))).x).isEqualTo(2.25);
    }

    @ParameterizedTest
    @CsvSource({
        "SHELTER, CAP, 184, 185",
        "SHELTER, cap, 67100, 67100",
        "SHELTER, Capacity (㎡), 900, 1500",
        "SHELTER, Capacity (sq ft), 900, 1500",
        "SHELTER, Capacity, 912.5, 1500.25",
        "SHELTER, Férőhely, 120, 85",
        "POPULATION, Population 65+, 180, 95",
        "POPULATION, POP_0_14, 180, 95",
        "POPULATION, P1_001N, 1200, 800"
    })
    void asksAboutADoubtfulCountAndOffersEveryColumn(Role role, String heading, String first, String second) {
        String file = "name;lat;lon;" + heading + "\nA;42.35;13.4;" + first + "\nB;42.36;13.39;" + second;

        assertThat(asked(read(file, role), role.count()).choices())
                .extracting(Choice::answer)
                .startsWith(heading)
                .contains("name", "lat", "lon");
    }

    @Test
    void aCensusColumnIsChosenByItsCode() {
        String file = "NAME,P1_001N,INTPTLAT,INTPTLON\nArea Name,!!Total:,Latitude,Longitude\nB1,1200,44.59,-123.27";

        assertThat(features(read(file, POPULATION, Map.of(Topic.PEOPLE, "P1_001N"))))
                .extracting("name", "people")
                .containsExactly(tuple("B1", 1200.0));
    }

    @Test
    void asksForTheUnitOfThousands() {
        String file = "lat;lon;Population 2020 ('000)\n44.59;-123.27;12.4";

        asked(read(file, POPULATION), Topic.SCALE);
        assertThat(features(read(file, POPULATION, Map.of(Topic.SCALE, "1000"))))
                .extracting("people")
                .containsExactly(12_400.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-999", "many", "#REF!"})
    void anUnusableCapacityCostsOnlyTheCapacity(String capacity) {
        Reading reading = read("name,lat,lon,capacity\nA,29.5,-81.2,80\nB,29.5,-81.3," + capacity, SHELTER);

        assertThat(capacities(reading)).containsExactly(80, null);
        assertThat(reading.notes())
                .anyMatch(note -> note.matches("No usable number under \"capacity\".*no limit.*line 3.*"))
                .anyMatch(note -> note.matches("Used the column \"name\".*\"capacity\".*\"lat\".*\"lon\".*"));
    }

    @ParameterizedTest
    @CsvSource({
        "ZONE, id;identifer;known_as;layerName, 901;X-1;Mill;V, 902;X-2;Pond;V, X-1",
        "ZONE, county_name;zone_status;zone_id, Alder;Normal;E1, Birch;Order;E2, E1",
        "ZONE, Id;GlobalID;EVAC, 0;72fda4e3-2484-4636;C, 0;4b10ef1f-73af-4997;A, C",
        "ZONE, Name;Sector, Untitled;North, Untitled;South, North",
        "ZONE, OBJECTID;ZONE, 7;2, 8;1, 2",
        "SHELTER, org_name;address_1;shelter_name, Red;1 Elm St;Hall, Blue;2 Oak St;Gym, Hall",
        "SHELTER, No.;Clave;Domicilio;REFUGIO, 1;R01;Hidalgo 5;Salón, 2;R02;Juárez 9;Escuela, Salón",
        "SHELTER, 시도명;관리번호;구호소명, 경북;A-1;학교, 경북;A-2;체육관, 학교",
        "SHELTER, Bairro;Abrigo, Centro;Escola Sul, Norte;Clube Azul, Escola Sul",
        "SHELTER, Commune;Site d'accueil, Aulne;Gymnase, Bouleau;Mairie, Gymnase"
    })
    void namesRowsByWhatTellsThemApart(Role role, String headings, String first, String second, String name) {
        String file = "wkt;" + headings + "\n" + SQUARE + ";" + first + "\n" + SQUARE + ";" + second;

        assertThat(features(read(file, role)).get(0).name()).isEqualTo(name);
    }

    @Test
    void readsTablesBelowEachOtherEachByItsOwnHeadings() {
        Reading reading = read(
                "Name,Capacity,Lat N,Long E\nA,200,48.21,16.37\n\nReserve\nLongitude,Latitude,Shelter name,Notes,Cap\n"
                        + "16.39,48.25,B,,60",
                SHELTER);

        assertThat(capacities(reading)).containsExactly(200, 60);
        assertThat(reading.features()).extracting(Feature::name).containsExactly("A", "B");
        assertThat(reading.features().get(1).geometry().getCoordinate()).isEqualTo(new Coordinate(16.39, 48.25));
        assertThat(reading.notes()).anyMatch(note -> note.contains("another table"));
    }

    @Test
    void takesAFirstRowOfBlanksForAShelterAndNotForHeadings() {
        asked(read("name,lat,lon,capacity\nHall,tbd,tbd,n/a\nGym,29.5,-81.2,5", SHELTER), Topic.BAD_ROWS);
    }

    @Test
    void takesBuildingsBesidePointsButNeitherZonesNorAShelterTwice() {
        String file = "name;capacity;wkt\nHall;50;POINT (11.0005 48.0005)\nHall;50;" + SQUARE + "\nGym;70;"
                + SQUARE.replace("48.001", "47.999") + "\nZone A;;POLYGON ((11.1 48, 11.2 48, 11.2 48.1, 11.1 48))";

        assertThat(capacities(read(file, SHELTER))).containsExactly(50, 70);
        assertThat(features(read(file, ZONE, Map.of()))).hasSize(3);
    }

    private static Coordinate place(Reading reading) {
        return features(reading).get(0).geometry().getCoordinate();
    }
}
