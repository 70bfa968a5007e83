package io.clearway.report.export.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.zip.ZipInputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

class TableWritersTest {
    private static final Instant MADE = Instant.parse("2024-03-01T10:15:30Z");

    @Test
    void csvMarksFormulasAsTextAndLeavesNumbersBare() throws IOException {
        Table table = table(List.of("=1+1", "+x", "-x", "@x", "\t=x", "\r=x", "a;=x", "Ħal \"Għaxaq\", 007"));

        assertThat(csv(table)).startsWith(Character.toString(0xFEFF)).endsWith("""
                        "Name","People","Minutes"
                        "'=1+1",4,-0.5
                        "'+x",2,-0.5
                        "'-x",2,-0.5
                        "'@x",2,-0.5
                        "' =x",3,-0.5
                        "' =x",3,-0.5
                        "a;'=x",4,-0.5
                        "Ħal ""Għaxaq"", 007",17,-0.5
                        """.replace("\n", "\r\n"));
    }

    @Test
    void missingAndEndlessNumbersAreEmptyAndNoneHasAnExponent() throws IOException {
        Table table = Table.of("T", List.of(Double.NaN, Double.POSITIVE_INFINITY, 1e-7, 2e9))
                .whole("None", number -> null)
                .decimal("Number", 7, number -> number)
                .build();

        assertThat(csv(table).lines().skip(1)).containsExactly(",", ",", ",0.0000001", ",2000000000");
    }

    @Test
    void aWorkbookCarriesTheGivenTimeAndNotTheClocks() throws IOException {
        byte[] workbook = xlsx(table(List.of("_x0041_")));

        assertThat(workbook).isEqualTo(xlsx(table(List.of("_x0041_"))));
        var parts = new StringBuilder();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            while (zip.getNextEntry() != null) {
                parts.append(new String(zip.readAllBytes(), UTF_8));
            }
        }
        assertThat(parts).contains(">2024-03-01T10:15:30Z</dcterms:created>", "_x005F_x0041_");
    }

    @Property(tries = 60, seed = "8")
    void anyNameStaysOneCellOfText(@ForAll("names") List<String> names) throws IOException {
        Table table = table(names);
        List<CsvRecord> lines = CsvReader.builder().ofCsvRecord(csv(table).substring(1)).stream()
                .toList();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(xlsx(table)))) {
            List<Row> rows = workbook.getFirstSheet().read();
            assertThat(rows).hasSize(names.size() + 1).hasSameSizeAs(lines);
            for (int row = 1; row <= names.size(); row++) {
                String name = names.get(row - 1);
                assertThat(lines.get(row).getField(0).strip()).doesNotMatch("[=+@-].*");
                assertThat(lines.get(row).getField(0).replace("'", "")).isEqualTo(Table.plain(name));
                assertThat(rows.get(row).getCell(0).getType()).isEqualTo(CellType.STRING);
                assertThat(rows.get(row).getCellText(0)).isEqualTo(Table.plain(name));
                assertThat(rows.get(row).getCell(1).asNumber().intValue()).isEqualTo(name.length());
            }
        }
    }

    @Provide
    Arbitrary<List<String>> names() {
        return Arbitraries.strings()
                .withChars("=+-@\t\r\n\0\033\",;<&1 żΩЖ")
                .withChars((char) 0xFFFF, (char) 0xD800)
                .ofMinLength(1)
                .ofMaxLength(6)
                .list()
                .ofMaxSize(5);
    }

    private static Table table(List<String> names) {
        return Table.of("Zones", names)
                .text("Name", name -> name)
                .whole("People", String::length)
                .decimal("Minutes", 1, name -> -0.46)
                .build();
    }

    private static String csv(Table table) throws IOException {
        var out = new ByteArrayOutputStream();
        Csv.write(table, out);
        return out.toString(UTF_8);
    }

    private static byte[] xlsx(Table table) throws IOException {
        var out = new ByteArrayOutputStream();
        Xlsx.write(List.of(table), MADE, out);
        return out.toByteArray();
    }
}
