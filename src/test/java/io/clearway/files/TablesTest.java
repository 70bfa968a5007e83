package io.clearway.files;

import static io.clearway.files.Role.POPULATION;
import static io.clearway.files.Role.SHELTER;
import static io.clearway.files.Role.ZONE;
import static io.clearway.files.Samples.asked;
import static io.clearway.files.Samples.capacities;
import static io.clearway.files.Samples.features;
import static io.clearway.files.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.clearway.files.ask.Question;
import io.clearway.files.ask.Topic;
import io.clearway.scenario.Feature;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spreadsheets as people save them. */
class TablesTest {
    private static final String HEAD = "name,lat,lon,capacity\n";
    private static final String CLEAN = HEAD + "Hall,29.5,-81.25,1200\nSchool,29.55,-81.2,80\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFNAME;LAT;LON;CAPACITY\r\nHall;29,5;-81,25;1.200\r\nSchool;29,55;-81,2;80\r\n",
                "Shelters\n\n,,,\nName,Lat,Lon,Max capacity\nHall,29.5,-81.25,\"1,200\"\n,,,\nSchool,29.55,-81.2,80",
                HEAD + "Hall,29.5,-81.25,1200\nSchool,29.55,-81.2,80\nTotal,,,1280\nSource: our office\n",
                "sep=|\nname|y|x|capacity\nHall|29.5|-81.25|1 200\nSchool|29.55|-81.2|80 people",
                "Name\tLat (WGS84)\tLng (WGS84)\tCapacity (people)\rHall\t29°30'N\t81°15'W\t1200.0\r"
                        + "School\t29.55 N\t81.2 W\t８０\r\u001A",
                "name, capacity, shape\n Hall , 1200, \"POINT (-81.25 29.5)\"\nSchool,80,SRID=4326;POINT Z(-81.2 29.55 3)",
            })
    void readsLikeACleanFile(String saved) {
        assertThat(features(read(saved, SHELTER))).isEqualTo(features(read(CLEAN, SHELTER)));
        assertThat(capacities(read(saved, SHELTER))).containsExactly(1200, 80);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, Zürich",
        "UTF-16LE, 七尾",
        "UTF-32BE, Zürich",
        "windows-1252, São João",
        "windows-1252, Größe Straße",
        "windows-1250, Třebíč Plzeň",
        "windows-1251, Школа имени Гоголя",
        "windows-31j, 七尾コミュニティセンター",
        "EUC-JP, 七尾コミュニティセンター"
    })
    void findsTheEncoding(String encoding, String name) {
        byte[] saved = CLEAN.replace("Hall", name).getBytes(Charset.forName(encoding));

        assertThat(features(read(saved, SHELTER, Map.of())).get(0).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 北京第一中学",
        "GBK, 中心",
        "GBK, 人民",
        "x-windows-949, 체육관",
        "windows-1255, בית ספר",
        "windows-1256, مدرسة النور"
    })
    void asksForAnEncodingThatTheWordsDoNotShow(String encoding, String name) {
        byte[] saved = CLEAN.replace("Hall", name).getBytes(Charset.forName(encoding));

        Question question = asked(read(saved, SHELTER, Map.of()), Topic.ENCODING);

        assertThat(question.choices())
                .anyMatch(choice ->
                        choice.answer().equals(encoding) && choice.label().contains(name));
        assertThat(features(read(saved, SHELTER, Map.of(Topic.ENCODING, encoding)))
                        .get(0)
                        .name())
                .isEqualTo(name);
    }

    @Property(tries = 100, seed = "6")
    void aNumberSurvivesEveryLocale(
            @ForAll @IntRange(max = 2_000_000) int capacity, @ForAll @IntRange(max = 3) int country) {
        Locale locale =
                List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.ITALY).get(country);
        String saved = String.format(locale, "name;lat;lon;capacity\nHall;%.5f;%.5f;%,d\n", 48.2, 11.5, capacity);

        assertThat(capacities(read(saved, SHELTER))).containsExactly(capacity);
    }

    @Test
    void asksWhatAMarkMeansWhereNothingShowsIt() {
        String saved = HEAD + "Hall,29.5,-81.25,1.200\n";

        asked(read(saved, SHELTER), Topic.MARK);
        assertThat(capacities(read(saved, SHELTER, Map.of(Topic.MARK, "thousands"))))
                .containsExactly(1200);
        assertThat(features(read("x,y,pop\n-81,29,1.234\n-81,29.1,20.5", POPULATION)))
                .extracting(cell -> ((Feature.Population) cell).people())
                .containsExactly(1.234, 20.5);
    }

    @Test
    void asksWhichNumberOfAFreeTextCounts() {
        String saved =
                HEAD + "A,29.5,-81.2,191 indoors / 0 outdoors\nB,29.5,-81.3,\"1,371 indoors / 50 outdoors (1/2)\"\n"
                        + "C,29.5,-81.4,7\nD,29.5,-81.5,n/a\n";

        assertThat(asked(read(saved, SHELTER), Topic.FIGURE).text()).contains("191 indoors / 0 outdoors");
        assertThat(capacities(read(saved, SHELTER, Map.of(Topic.FIGURE, "first"))))
                .containsExactly(191, 1371, 7, null);
        assertThat(capacities(read(saved, SHELTER, Map.of(Topic.FIGURE, "sum"))))
                .containsExactly(191, 1421, 7, null);
        assertThat(capacities(
                        read(saved + "E,29.5,-81.6,9 outdoors / 1 indoors", SHELTER, Map.of(Topic.FIGURE, "first"))))
                .containsExactly(191, 1371, 7, null, null);
    }

    @ParameterizedTest
    @CsvSource({"136.96, 37.04", "-73.95, 40.65", "-51.2, -30.05"})
    void asksAboutSwappedAxes(double lon, double lat) {
        String saved = HEAD + "Hall," + lon + "," + lat + ",5\n";

        asked(read(saved, SHELTER), Topic.AXES);
        assertThat(features(read(saved, SHELTER, Map.of(Topic.AXES, "lat-lon")))
                        .get(0)
                        .geometry()
                        .getCoordinate())
                .extracting("x", "y")
                .containsExactly(lon, lat);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Gym,-81.2,29.5,5",
                "Gym,0,0,5",
                "Gym,29.5,81.2,5",
                "Gym,,-81.2,5",
                "Gym,,,5",
                "Gym,29.5,-81.2,1,200",
                "Gym,29.5.1,-81.2,5"
            })
    void leavesOutABadRowOnlyWithConsent(String row) {
        assertThat(asked(read(CLEAN + row, SHELTER), Topic.BAD_ROWS).text()).contains("line 4");
        assertThat(capacities(read(CLEAN + row, SHELTER, Map.of(Topic.BAD_ROWS, "skip"))))
                .containsExactly(1200, 80);
    }

    @Test
    void refusesAQuoteThatSwallowsRows() {
        Reading reading = read("lat,lon,name\n29.5,-81.2,\"Hall\n29.6,-81.2,Gym\n", SHELTER);

        assertThat(reading.problems()).singleElement().asString().contains("quotation mark", "line 2");
    }

    @Test
    void asksBeforeTakingAColumnThatMayMeanSomethingElse() {
        asked(read("lat,lon,pop_density\n29.5,-81.2,4", POPULATION), Topic.PEOPLE);
        asked(read("lat,lon,POP2010,POP2020\n29.5,-81.2,4,5", POPULATION), Topic.PEOPLE);
        asked(read("lat,lon,pet capacity\n29.5,-81.2,4", SHELTER), Topic.CAPACITY);
        asked(read("name,kind\nHall,School", SHELTER), Topic.X);
        asked(read("name,location\nHall,\"48.2, 16.4\"", SHELTER), Topic.AXES);
        asked(read(CLEAN, SHELTER, Map.of(Topic.CAPACITY, "beds")), Topic.CAPACITY);
        asked(read(CLEAN, SHELTER, Map.of(Topic.CRS, "EPSG:2263")), Topic.CRS);
    }

    @Test
    void keepsTheFirstRowOfATableWithoutHeadings() {
        Map<Topic, String> columns = Map.of(Topic.Y, "Column 2", Topic.X, "column 3", Topic.CAPACITY, "Column 4");

        assertThat(capacities(read(CLEAN.replace(HEAD, ""), SHELTER, columns))).containsExactly(1200, 80);
    }

    @Test
    void mendsABowTieAndKeepsBothHalves() {
        Reading reading = read("name,people,wkt\nA,5,\"POLYGON((11 48, 12 49, 12 48, 11 49))\"", ZONE);

        assertThat(features(reading).get(0).geometry().isValid()).isTrue();
        assertThat(features(reading).get(0).geometry().getArea()).isCloseTo(0.5, within(1e-9));
        assertThat(reading.notes()).anyMatch(note -> note.startsWith("Mended"));
    }
}
