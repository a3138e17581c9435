package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import java.io.CharConversionException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** GraphML, streamed, with no DTD and no external entity. Node ids are the labels, and a node key "weight" the weights. */
final class GraphMlReader implements Cursor<GraphRecord> {
    private static final int DEEPEST = 1000;

    /** The parser holds a tag as chars in a buffer that doubles, which takes several times its bytes. */
    private static final int ELEMENTS_PER_LINE = 4;

    private final Origin whole;
    private final InputLimits limits;
    private final XMLStreamReader xml;
    private long bytesSinceEvent;
    private final Set<String> weightKeys = new HashSet<>();
    private boolean atGraph;
    private String defaultWeight = "1";
    private int graphs;

    GraphMlReader(InputStream content, Origin whole, InputLimits limits) throws IOException {
        this.whole = whole;
        this.limits = limits;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        try {
            this.xml = factory.createXMLStreamReader(new Metered(content));
            atGraph = findGraph();
            if (!atGraph) {
                throw BadRecordException.invalid(1, "this XML has no <graph>, so it is not GraphML.");
            }
        } catch (XMLStreamException e) {
            throw notXml(e);
        }
    }

    @Override
    public @Nullable GraphRecord next() throws IOException {
        if (!atGraph) {
            return null;
        }
        try {
            GraphRecord read = readGraph(whole);
            // The rest is read before this graph is given out, so that a cut or a wrong checksum behind it is noticed.
            atGraph = findGraph();
            if (++graphs == 1 && !atGraph) {
                return read;
            }
            Origin origin = new Origin(whole.id() + "#" + graphs, whole.source(), whole.cells());
            return read instanceof GraphRecord.Parsed parsed
                    ? new GraphRecord.Parsed(origin, parsed.graph(), parsed.vertices(), parsed.selfLoops())
                    : new GraphRecord.Unreadable(origin, ((GraphRecord.Unreadable) read).error());
        } catch (XMLStreamException e) {
            throw notXml(e);
        }
    }

    /** Moves into the next graph, and notes the keys on the way. Returns false at the end of the file. */
    private boolean findGraph() throws XMLStreamException, BadRecordException {
        boolean inWeightKey = false;
        while (xml.hasNext()) {
            String element = advance() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if (element.equals("key")) {
                inWeightKey = "weight".equalsIgnoreCase(xml.getAttributeValue(null, "attr.name"))
                        && !"edge".equals(xml.getAttributeValue(null, "for"))
                        && !"graph".equals(xml.getAttributeValue(null, "for"));
                if (inWeightKey) {
                    // networkx writes one key for the weights that are ints and another for the floats.
                    weightKeys.add(attribute("id"));
                }
            } else if (element.equals("default") && inWeightKey) {
                defaultWeight = xml.getElementText();
            } else if (element.equals("graph")) {
                return true;
            }
        }
        return false;
    }

    private GraphRecord readGraph(Origin origin) throws XMLStreamException, BadRecordException {
        NamedEdges edges = new NamedEdges(limits);
        BitSet declared = new BitSet();
        Map<Integer, String> weights = new HashMap<>();
        int node = -1;
        for (int event = advance();
                event != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("graph");
                event = advance()) {
            switch (event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "") {
                case "node" -> {
                    node = edges.vertex(attribute("id"), line());
                    declared.set(node);
                }
                case "edge" -> edges.edge(attribute("source"), attribute("target"), line());
                case "data" -> {
                    if (node >= 0 && weightKeys.contains(attribute("key"))) {
                        weights.put(node, xml.getElementText());
                    }
                }
                case "graph", "hyperedge" ->
                    throw BadRecordException.invalid(
                            line(), "nested graphs and hyperedges have no cliques. Flatten the graph.");
                default ->
                    node = event == XMLStreamConstants.END_ELEMENT
                                    && xml.getLocalName().equals("node")
                            ? -1
                            : node;
            }
        }
        // The reader is behind the graph, so a fault found from here on spoils no other.
        try {
            return build(origin, edges, declared, weights);
        } catch (BadRecordException e) {
            return new GraphRecord.Unreadable(origin, RecordError.of(origin.source(), e));
        }
    }

    private GraphRecord.Parsed build(Origin origin, NamedEdges edges, BitSet declared, Map<Integer, String> weights)
            throws BadRecordException {
        edges.checkFits();
        int size = edges.names().size();
        if (declared.nextClearBit(0) < size) {
            String name = List.copyOf(edges.names()).get(declared.nextClearBit(0));
            throw BadRecordException.invalid(
                    line(), "an edge ends in " + RecordError.quote(name) + ", which is not a node.");
        }
        return edges.buildLabeled(origin, weightKeys.isEmpty() ? Vertices.PLAIN : weighed(weights, size));
    }

    private Vertices weighed(Map<Integer, String> weights, int size) {
        try {
            long[] values = IntStream.range(0, size)
                    .mapToLong(v -> new BigDecimal(
                                    weights.getOrDefault(v, defaultWeight).strip())
                            .longValueExact())
                    .toArray();
            return new Vertices(null, null, values, null);
        } catch (NumberFormatException | ArithmeticException e) {
            return new Vertices(
                    null,
                    null,
                    new long[size],
                    RecordError.invalid(whole.source(), "a node's weight is not a 64-bit integer."));
        }
    }

    private int advance() throws XMLStreamException {
        // Text comes in many events, and counts as one.
        if (!xml.isCharacters()) {
            bytesSinceEvent = 0;
        }
        try {
            return xml.next();
        } catch (MissingResourceException e) {
            // The JDK lacks the message for a bad character in a DTD that it skips.
            throw new XMLStreamException("the DOCTYPE is damaged.", e);
        }
    }

    private String attribute(String name) throws BadRecordException {
        String value = xml.getAttributeValue(null, name);
        if (value == null) {
            throw BadRecordException.invalid(line(), "<" + xml.getLocalName() + "> has no " + name + ".");
        }
        return value;
    }

    private long line() {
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
