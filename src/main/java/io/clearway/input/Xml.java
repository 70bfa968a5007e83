package io.clearway.input;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** Streams a user's XML. It reads no DTD, so it expands no entity and fetches nothing. */
public final class Xml {
    private static final int TAG_MEGABYTES = 2;

    private Xml() {}

    /** Its {@code next()} throws a {@link BadInputException}, which lacks only the place, past a limit. */
    public static XMLStreamReader open(InputStream content) throws XMLStreamException {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        var sinceLastTag = new Capped(
                content,
                TAG_MEGABYTES << 20,
                () -> new BadInputException("It has more than the limit of " + TAG_MEGABYTES
                        + " MB in one XML tag or text. Check that it is the right file, or export it again."));
        return new StreamReaderDelegate(factory.createXMLStreamReader(sinceLastTag)) {
            private int depth;

            @Override
            public int next() throws XMLStreamException {
                int event = super.next();
                if (event == START_ELEMENT || event == END_ELEMENT) {
                    sinceLastTag.countAfresh();
                    depth += event == START_ELEMENT ? 1 : -1;
                    if (depth > Ceiling.NESTING.most()) {
                        throw new BadInputException(Ceiling.NESTING.refusal());
                    }
                }
                return event;
            }

            @Override
            public String getElementText() throws XMLStreamException {
                depth--;
                return super.getElementText();
            }
        };
    }
}
