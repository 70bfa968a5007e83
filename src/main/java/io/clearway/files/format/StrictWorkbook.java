package io.clearway.files.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.clearway.input.Allowance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamReader;

/** Rewrites what fastexcel cannot read: the namespaces of Strict Open XML, and cells that hold an ISO 8601 date. */
final class StrictWorkbook {
    private static final String NAMESPACE = "http://purl.oclc.org/ooxml/";
    private static final Pattern DATE_CELL =
            Pattern.compile("(<(?:\\w{1,20}:)?c\\s[^<>]{0,200}?\\bt\\s?=\\s?[\"'])d(?=[\"'])");

    private StrictWorkbook() {}

    /** Whether the element at which {@code xml} stands calls for rewriting. */
    static boolean shows(XMLStreamReader xml) {
        return String.valueOf(xml.getNamespaceURI()).startsWith(NAMESPACE)
                || (xml.getLocalName().equals("c") && "d".equals(xml.getAttributeValue(null, "t")));
    }

    /** The same workbook in the transitional form, with its dates as text. */
    static byte[] transitional(Map<String, byte[]> parts, Allowance allowance) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(packed)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                allowance.holdText(part.getValue().length);
                String xml = new String(part.getValue(), ISO_8859_1)
                        .replace(
                                NAMESPACE + "officeDocument/relationships",
                                "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
                        .replace(
                                NAMESPACE + "spreadsheetml/main",
                                "http://schemas.openxmlformats.org/spreadsheetml/2006/main");
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(DATE_CELL.matcher(xml).replaceAll("$1str").getBytes(ISO_8859_1));
            }
        }
        return packed.toByteArray();
    }
}
