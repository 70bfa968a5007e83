package io.clearway.files;

import static io.clearway.files.Role.SHELTER;
import static io.clearway.files.Role.ZONE;
import static io.clearway.files.Samples.capacities;
import static io.clearway.files.Samples.features;
import static io.clearway.files.Samples.read;
import static io.clearway.files.Samples.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The older and the open spreadsheets, and the formats that are only named. No file has a telling name. */
class OtherFormatsTest {
    @Test
    void anOdsGivesStoredValuesAndRepeatsButNoCommentOrHiddenSheet() {
        String sheet = """
                <table-header-rows><table-row><table-cell><p>name</p></table-cell><table-cell number-columns-repeated="2"/>
                <table-cell><p>capacity</p></table-cell><table-cell><p>wkt</p></table-cell></table-row></table-header-rows>
                <table-row number-rows-repeated="2"><table-cell><annotation><p>Ask</p></annotation><p>Old<s/><span>Hall</span></p></table-cell>
                <covered-table-cell number-columns-repeated="2"/><table-cell office:value-type="float" office:value="1200"><p>1.2k</p></table-cell>
                <table-cell><p>POINT (16.37 48.2)</p></table-cell><table-cell number-columns-repeated="16000"/></table-row>
                <table-row number-rows-repeated="1048570"><table-cell number-columns-repeated="16384"/></table-row>""";
        String file = """
                <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
                <style name="h"><table-properties display="false"/></style>
                <table name="Old" style-name="h">SHEET</table><table name="New">SHEET</table></office:document>""";

        Reading reading = read(file.replace("SHEET", sheet), SHELTER);

        assertThat(reading.layers()).containsExactly("New");
        assertThat(capacities(reading)).containsExactly(1200, 1200);
        assertThat(features(reading).get(0).name()).isEqualTo("Old Hall");
    }

    @Test
    void anXlsGivesTheResultsOfFormulasButNoHiddenSheet() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new HSSFWorkbook()) {
            for (String name : List.of("Old", "New")) {
                HSSFSheet sheet = workbook.createSheet(name);
                HSSFRow headings = sheet.createRow(0);
                HSSFRow row = sheet.createRow(1);
                Map.of("name", "\"Old \"&\"Hall\"", "capacity", "100+50", "lat", "48.2", "lon", "16.37")
                        .forEach((heading, formula) -> {
                            int column = row.getPhysicalNumberOfCells();
                            headings.createCell(column).setCellValue(heading);
                            row.createCell(column).setCellFormula(formula);
                        });
            }
            workbook.setSheetHidden(0, true);
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            workbook.write(bytes);
        }

        Reading reading = read(bytes.toByteArray(), SHELTER, Map.of());

        assertThat(reading.layers()).containsExactly("New");
        assertThat(capacities(reading)).containsExactly(150);
        assertThat(features(reading).get(0).name()).isEqualTo("Old Hall");
    }

    @Test
    void namesAFormatByItsFirstBytesAloneOrInAZipFile() throws IOException {
        for (Map.Entry<String, String> format : Map.of(
                        "FlatGeobuf", "fgb\3fgb\0",
                        "GeoParquet", "PAR1\25\4",
                        "NetCDF", "CDF\1\0",
                        "RAR", "Rar!\32\7",
                        "DXF", "  0\r\nSECTION\r\n",
                        "GML", "<?xml version='1.0'?><!-- a --><wfs:FeatureCollection>",
                        "web page", "\n<!DOCTYPE html><html>",
                        "part of a Shapefile", "\0\0'\n",
                        ".lyrx", "{\"type\" : \"CIMLayerDocument\"}")
                .entrySet()) {
            byte[] content = format.getValue().getBytes(ISO_8859_1);
            assertThat(refusal(content)).contains(format.getKey());
            assertThat(refusal(zip(Map.of("a.bin", content)))).contains(format.getKey());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a.gdb/a00000001.gdbtable,File Geodatabase",
        "xl/workbook.bin,.xlsb",
        "word/document.xml,Word",
        "Index/Document.iwa,Numbers",
        "encrypted-package,password"
    })
    void namesAPackageByItsEntries(String entry, String words) throws IOException {
        assertThat(refusal(zip(Map.of(entry, new byte[1])))).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"EncryptedPackage,password", "Book,Excel 95", "WordDocument,Word"})
    void namesAnOfficeFileByItsStreams(String stream, String words) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[1]), stream);
            container.writeFilesystem(bytes);
        }
        assertThat(refusal(bytes.toByteArray())).contains(words);
    }

    private static String refusal(byte[] content) {
        return String.join("\n", read(content, ZONE, Map.of()).problems());
    }
}
