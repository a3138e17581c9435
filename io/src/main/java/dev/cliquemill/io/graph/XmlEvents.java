package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import java.io.CharConversionException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** XML, streamed, with no DTD and no external entity. */
final class XmlEvents {
    private static final int DEEPEST = 1000;

    /** The parser holds a tag as chars in a buffer that doubles, which takes several times its bytes. */
    private static final int ELEMENTS_PER_LINE = 4;

    private final InputLimits limits;
    private final XMLStreamReader xml;
    private long bytesSinceEvent;

    XmlEvents(InputStream content, InputLimits limits) throws IOException {
        this.limits = limits;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        try {
            this.xml = factory.createXMLStreamReader(new Metered(content));
        } catch (XMLStreamException e) {
            throw notXml(e);
        }
    }

    /** Moves to the next event. Returns false at the end of the file. */
    boolean next() throws IOException {
        // Text comes in many events, and counts as one.
        if (!xml.isCharacters()) {
            bytesSinceEvent = 0;
        }
        try {
            return xml.next() != XMLStreamConstants.END_DOCUMENT;
        } catch (XMLStreamException e) {
            throw notXml(e);
        } catch (MissingResourceException e) {
            // The JDK lacks the message for a bad character in a DTD that it skips.
            throw notXml(new XMLStreamException("the DOCTYPE is damaged.", e));
        }
    }

    /** The name of the element that starts here, or an empty text. */
    String started() {
        return xml.isStartElement() ? xml.getLocalName() : "";
    }

    boolean ends(String element) {
        return xml.isEndElement() && xml.getLocalName().equals(element);
    }

    /** Reads the element that starts here to its end. */
    String text() throws IOException {
        try {
            return xml.getElementText();
        } catch (XMLStreamException e) {
            throw notXml(e);
        }
    }

    /** The attribute, or an empty text. */
    String optional(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    String required(String name) throws BadRecordException {
        String value = xml.getAttributeValue(null, name);
        if (value == null) {
            throw BadRecordException.invalid(line(), "<" + xml.getLocalName() + "> has no " + name + ".");
        }
        return value;
    }

    long line() {
        return xml.getLocation().getLineNumber();
    }

    private static IOException notXml(XMLStreamException e) {
        if (e.getNestedException() instanceof IOException below
                && !(below instanceof CharConversionException || below instanceof UnsupportedEncodingException)) {
            return below;
        }
        String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        return BadRecordException.invalid(
                e.getLocation() == null ? 0 : e.getLocation().getLineNumber(), "this is not whole XML: " + cause);
    }

    /** The parser holds a whole tag or comment in memory, so each is limited as a line is. */
    private final class Metered extends FilterInputStream {
        Metered(InputStream content) {
            super(content);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            bytesSinceEvent += count;
            if (bytesSinceEvent > limits.lineBytes() / ELEMENTS_PER_LINE + length) {
                throw BadRecordException.tooLarge(
                        0,
                        "one element is longer than a quarter of " + limits.lineBytes()
                                + " bytes. Raise `max-line-bytes`.");
            }
            return count;
        }
    }
}
