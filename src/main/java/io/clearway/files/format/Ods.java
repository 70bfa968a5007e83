package io.clearway.files.format;

import com.ctc.wstx.exc.WstxLazyException;
import io.clearway.input.Allowance;
import io.clearway.input.Ceiling;
import io.clearway.input.Xml;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An OpenDocument spreadsheet, with a layer for each visible sheet. A cell or a row says how often it is repeated, and
 * a sheet often ends with a million empty rows: empty repeats are only counted, and the others are paid for one by one.
 */
final class Ods {
    static final String MEDIA_TYPE = "application/vnd.oasis.opendocument.spreadsheet";

    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    /** Comments, drawings, phonetic guides, tracked changes and copies of other files' tables. */
    private static final Set<String> NOT_CONTENT =
            Set.of("annotation", "frame", "shapes", "ruby-text", "tracked-changes", "dde-links");

    private final XMLStreamReader xml;
    private final Allowance allowance;

    private Ods(XMLStreamReader xml, Allowance allowance) {
        this.xml = xml;
        this.allowance = allowance;
    }

    /** From the package's content.xml, or a whole flat file (.fods). */
    static List<Layer> read(byte[] content, Allowance allowance) {
        try {
            return new Ods(Xml.open(new ByteArrayInputStream(content)), allowance).sheets();
        } catch (XMLStreamException | WstxLazyException | NumberFormatException e) {
            throw Formats.damaged("OpenDocument spreadsheet", e);
        }
    }

    private List<Layer> sheets() throws XMLStreamException {
        List<Layer> layers = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        while (xml.hasNext()) {
            String tag = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (NOT_CONTENT.contains(tag) || (tag.equals("table") && hiddenStyles.contains(attribute("style-name")))) {
                skipElement();
            } else if (tag.equals("style")) {
                style = attribute("name");
            } else if (tag.equals("table-properties") && attribute("display").equals("false")) {
                allowance.spend(Ceiling.ARCHIVE_ENTRIES, 1);
                hiddenStyles.add(style);
            } else if (tag.equals("table")) {
                allowance.spend(Ceiling.ARCHIVE_ENTRIES, 1);
                String name = attribute("name");
                List<Row> rows = new ArrayList<>();
                readRows(rows, 0);
                layers.add(Tables.table(name, rows, false));
            }
        }
        return layers;
    }

    /** Of a table, or of a group of rows in it. Gives the number of the last row. */
    private long readRows(List<Row> rows, long rowsAbove) throws XMLStreamException {
        long number = rowsAbove;
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "table-row-group", "table-header-rows", "table-rows" -> number = readRows(rows, number);
                case "table-row" -> {
                    int repeats = repeats("number-rows-repeated");
                    List<Object> cells = cells();
                    for (int i = 1; i <= repeats && !cells.isEmpty(); i++) {
                        rows.add(Tables.paidFor(new Row("row " + (number + i), cells, null, null), allowance));
                    }
                    number += repeats;
                }
                default -> skipElement();
            }
        }
        return number;
    }

    /** Up to the last one that is filled. */
    private List<Object> cells() throws XMLStreamException {
        List<Object> cells = new ArrayList<>();
        long width = 0;
        while (nextChild()) {
            int repeats = repeats("number-columns-repeated");
            Object value = value();
            width += repeats;
            if (!new Row("", List.of(value), null, null).filled().isEmpty()) {
                Ceiling.COLUMNS.check(width);
                cells.addAll(Collections.nCopies((int) width - repeats - cells.size(), ""));
                cells.addAll(Collections.nCopies(repeats, value));
            }
        }
        return cells;
    }

    /** A number is taken as stored, not as shown. */
    private Object value() throws XMLStreamException {
        String type = Objects.requireNonNullElse(xml.getAttributeValue(OFFICE, "value-type"), "");
        String stored = attribute(List.of("date", "time", "string").contains(type) ? type + "-value" : "value");
        boolean formula = !attribute("formula").isEmpty();
        var shown = new StringBuilder();
        readText(shown);
        String text = shown.toString().strip();
        if (stored.isEmpty() || (formula && text.matches("#.*|Err:\\d+"))) {
            return formula && type.isEmpty() && shown.isEmpty() ? Workbook.NO_RESULT : text;
        }
        return switch (type) {
            case "float", "percentage", "currency" -> Double.valueOf(stored);
            case "time" -> stored.replaceFirst("^PT(\\d+)H(\\d\\d)M(\\d\\d)[.\\d]*S$", "$1:$2:$3");
            case "date", "string" -> stored;
            default -> text;
        };
    }

    private void readText(StringBuilder text) throws XMLStreamException {
        boolean inParagraph = !xml.getLocalName().endsWith("table-cell");
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement() && !inParagraph && !xml.getLocalName().matches("p|h|list")) {
                skipElement();
            } else if (xml.isStartElement() && NOT_CONTENT.contains(xml.getLocalName())) {
                skipElement();
            } else if (xml.isStartElement()) {
                allowance.holdText(1);
                text.append(
                        switch (xml.getLocalName()) {
                            case "p", "h", "line-break" -> "\n";
                            case "s", "tab" -> " ";
                            default -> "";
                        });
                readText(text);
            } else if (inParagraph && (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA)) {
                allowance.holdText(xml.getTextLength());
                text.append(xml.getText());
            } else if (xml.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException("An entity is not resolved");
            }
        }
    }

    /** False at the end of the parent. */
    private boolean nextChild() throws XMLStreamException {
        do {
            xml.next();
        } while (!xml.isStartElement() && !xml.isEndElement());
        return xml.isStartElement();
    }

    private void skipElement() throws XMLStreamException {
        while (nextChild()) {
            skipElement();
        }
    }

    private int repeats(String attribute) throws XMLStreamException {
        int repeats = attribute(attribute).isEmpty() ? 1 : Integer.parseInt(attribute(attribute));
        if (repeats < 1) {
            throw new XMLStreamException("Something is repeated " + repeats + " times");
        }
        return repeats;
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
