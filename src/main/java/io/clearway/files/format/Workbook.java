package io.clearway.files.format;

import com.ctc.wstx.exc.WstxLazyException;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.Words;
import io.clearway.input.Xml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** XLSX, with a layer for each visible sheet. */
final class Workbook {
    static final String NO_RESULT = "a formula without its result";

    private static final int HEAP_BYTES_OF_SHARED_TEXT = 60;
    private static final Pattern CELL_ADDRESS = Pattern.compile("[$A-Z]{1,4}\\$?\\d{1,8}");

    private Workbook() {}

    /** {@code parts} are the entries of {@code content}, unpacked. */
    static List<Layer> read(byte[] content, Map<String, byte[]> parts, Allowance allowance) {
        boolean strict = false;
        for (byte[] part : parts.values()) {
            strict |= inspect(part, allowance);
        }
        List<Layer> layers = new ArrayList<>();
        try (var workbook = new ReadableWorkbook(
                new ByteArrayInputStream(strict ? StrictWorkbook.transitional(parts, allowance) : content))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    allowance.spend(Ceiling.ARCHIVE_ENTRIES, 1);
                    layers.add(Tables.table(
                            Objects.requireNonNullElse(sheet.getName(), ""), rows(sheet, allowance), false));
                }
            }
        } catch (BadInputException tooLarge) {
            throw tooLarge;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
        return layers;
    }

    /** The library keeps all shared texts, and makes a row as wide as a cell's address says. True if the part needs {@link StrictWorkbook}. */
    private static boolean inspect(byte[] part, Allowance allowance) {
        boolean strict = false;
        try {
            XMLStreamReader xml = Xml.open(new ByteArrayInputStream(part));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.DTD) {
                    throw new BadInputException(
                            "It defines XML entities, which Clearway does not read. Save it again.");
                }
                String tag = xml.isStartElement() ? xml.getLocalName() : "";
                strict |= xml.isStartElement() && StrictWorkbook.shows(xml);
                allowance.hold(tag.equals("si") ? HEAP_BYTES_OF_SHARED_TEXT : 0);
                String address = tag.equals("c") ? xml.getAttributeValue(null, "r") : null;
                if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
                    throw damaged(new IllegalArgumentException("No sheet has the cell " + Words.quote(address)));
                }
            }
        } catch (XMLStreamException | WstxLazyException notXml) {
            // A picture, or a damaged part that the library refuses if it needs it.
        }
        return strict;
    }

    private static List<Row> rows(Sheet sheet, Allowance allowance) throws IOException {
        try (var rows = sheet.openStream()) {
            return rows.map(row -> new Row(
                            "row " + row.getRowNum(),
                            filledPart(row.stream().map(Workbook::value).toList()),
                            null,
                            null))
                    .filter(row -> !row.filled().isEmpty())
                    .map(row -> Tables.paidFor(row, allowance))
                    .toList();
        }
    }

    /** A row that was coloured as a whole has empty cells up to the sheet's last column. */
    private static List<Object> filledPart(List<Object> cells) {
        int width = cells.size();
        while (width > Ceiling.COLUMNS.most() && cells.get(width - 1).equals("")) {
            width--;
        }
        return List.copyOf(cells.subList(0, width));
    }

    private static Object value(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getFormula() != null && cell.getText().isEmpty() && cell.getValue() == null) {
            return NO_RESULT;
        }
        return cell.getValue() instanceof Number number ? number : cell.getText();
    }

    private static BadInputException damaged(Exception cause) {
        return new BadInputException("This is not an Excel workbook, or it is damaged. Save it again as .xlsx.", cause);
    }
}
