package io.clearway.limits;

import static io.clearway.limits.Containers.changed;
import static io.clearway.limits.Containers.exported;
import static io.clearway.limits.Containers.sample;
import static io.clearway.limits.Containers.utf8;
import static io.clearway.limits.Containers.workbook;
import static io.clearway.limits.Containers.zip;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file makes Clearway read no other file, and write none. */
class ConfinementTest {
    private static final String PRIVATE = "Private words";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noReaderResolvesAnEntity(boolean ofAFile) throws IOException {
        String entities = ofAFile
                ? "<!ENTITY e9 SYSTEM '"
                        + Files.writeString(folder.resolve("private"), PRIVATE).toUri() + "'>"
                : "<!ENTITY e0 '" + PRIVATE + "'>"
                        + IntStream.range(0, 9)
                                .mapToObj(i -> "<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(10) + "'>")
                                .collect(Collectors.joining());
        String doctype = "<!DOCTYPE a [" + entities + "]>";
        String kml = doctype + "<kml><Placemark><name>&e9;</name></Placemark></kml>";
        byte[] sheet = workbook(doctype, "<row r='1'><c r='A1' t='inlineStr'><is><t>&e9;</t></is></c></row>");
        byte[] index =
                changed(sample("zones.xlsx"), "workbook.xml", old -> utf8(doctype + "<workbook>&e9;</workbook>"));

        for (byte[] file : List.of(utf8(kml), zip(Map.of("doc.kml", utf8(kml))), sheet, index)) {
            assertThat(answer(WayIn.ZONES, file))
                    .startsWith("2 ")
                    .contains("XML entities")
                    .doesNotContain(PRIVATE);
        }
        assertThat(answer(WayIn.OSM, utf8(doctype + "<osm><remark>error &e9;</remark></osm>")))
                .startsWith("2 ")
                .contains("entity \"e9\"")
                .doesNotContain(PRIVATE);
    }

    @Test
    void anEntrysNameNeverBecomesAPath() throws IOException {
        for (String way : List.of(folder + "/", "../".repeat(30) + folder + "/")) {
            Map<String, byte[]> scenario = new HashMap<>();
            Containers.unzip(exported()).forEach((name, bytes) -> scenario.put(way + name, bytes));

            assertThat(answer(WayIn.ARCHIVE, zip(scenario))).startsWith("0 ");
            assertThat(answer(WayIn.ZONES, zip(Map.of(way + "town.gpkg", sample("town.gpkg")))))
                    .startsWith("0 ");
        }
        assertThat(folder.toFile().list()).containsExactly("upload");
    }

    private String answer(WayIn way, byte[] content) throws IOException {
        return way.answer(Files.write(folder.resolve("upload"), content));
    }
}
