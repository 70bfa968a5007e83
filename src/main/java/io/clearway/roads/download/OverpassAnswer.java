package io.clearway.roads.download;

import com.ctc.wstx.exc.WstxLazyException;
import io.clearway.input.BadInputException;
import io.clearway.input.Xml;
import io.clearway.roads.osm.file.Cancellation;
import io.clearway.roads.osm.file.OsmFile;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What a reply with status 200 really holds. Overpass sends the status first, and reports later failures in the body. */
enum OverpassAnswer {
    ROADS,
    NO_ROADS,
    BUSY,
    /** The query ran out of time or memory. */
    TOO_MUCH,
    /** The server reports another error, or the document does not end. */
    INCOMPLETE,
    /** The server refuses a query that it has had several times in a short while. */
    REPEATED,
    NOT_MAP_DATA;

    private static final int BUFFER_BYTES = 1 << 16;

    static OverpassAnswer in(Path file) {
        boolean isOsm = false;
        try (var raw = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
                InputStream content = OsmFile.unpacked(raw, Files.size(file))) {
            XMLStreamReader xml = Xml.open(content);
            while (!xml.isStartElement()) {
                xml.next();
            }
            isOsm = xml.getLocalName().equals("osm");
            return isOsm ? ofData(xml) : ofPage(xml);
        } catch (BadInputException pastALimit) {
            return NOT_MAP_DATA;
        } catch (IOException | XMLStreamException | WstxLazyException e) {
            Cancellation.check();
            return isOsm || e instanceof EOFException || e.getCause() instanceof EOFException
                    ? INCOMPLETE
                    : NOT_MAP_DATA;
        }
    }

    private static OverpassAnswer ofData(XMLStreamReader xml) throws XMLStreamException {
        boolean roads = false;
        while (xml.hasNext()) {
            Cancellation.check();
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            if (xml.getLocalName().equals("remark")) {
                String remark = xml.getElementText();
                if (remark.contains("error")) {
                    return ofError(remark);
                }
            } else if (!roads && xml.getLocalName().equals("tag")) {
                roads = "highway".equals(xml.getAttributeValue(null, "k"));
            }
        }
        return roads ? ROADS : NO_ROADS;
    }

    /** An error before the first byte of data comes as an XHTML page. */
    private static OverpassAnswer ofPage(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.CHARACTERS && xml.getText().contains("runtime error")) {
                return ofError(xml.getText());
            }
        }
        return NOT_MAP_DATA;
    }

    private static OverpassAnswer ofError(String words) {
        if (words.contains("duplicate_query")) {
            return REPEATED;
        }
        if (words.contains("too busy") || words.contains("rate_limited")) {
            return BUSY;
        }
        return words.contains("timed out") || words.contains("out of memory") ? TOO_MUCH : INCOMPLETE;
    }
}
