package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.TextLines;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Binary DIMACS: the length of a text preamble, the preamble, and the matrix's lower triangle, high bit first. */
final class BinaryDimacsReader {
    private BinaryDimacsReader() {}

    static GraphRecord read(InputStream content, Origin origin, InputLimits limits) throws IOException {
        DataInputStream in = new DataInputStream(content);
        long length = 0;
        for (int digit = in.readUnsignedByte(); digit != '\n'; digit = in.readUnsignedByte()) {
            length = 10 * length + digit - '0';
            if (digit < '0' || digit > '9') {
                throw BadRecordException.invalid(1, "binary DIMACS starts with the length of its preamble.");
            }
            if (length > limits.lineBytes()) {
                throw BadRecordException.tooLarge(
                        1, "the preamble is longer than " + limits.lineBytes() + " bytes. Raise `max-line-bytes`.");
            }
        }
        DimacsReader header = new DimacsReader(
                new TextLines(new ByteArrayInputStream(in.readNBytes((int) length)), limits),
                origin.noting("binary DIMACS"),
                limits);
        header.readBody();
        EdgeCollector edges = header.edges();
        if (edges.listed() > 0) {
            throw BadRecordException.invalid(1, "this is text DIMACS below a stray number. Delete the first line.");
        }
        byte[] row = new byte[edges.vertexCount() / 8 + 1];
        for (int v = 0; v < edges.vertexCount(); v++) {
            in.readFully(row, 0, v / 8 + 1);
            for (int u = 0; u <= v; u++) {
                if ((row[u >>> 3] & (0x80 >>> (u & 7))) != 0) {
                    edges.add(u, v, 0);
                }
            }
        }
        if (in.read() >= 0) {
            throw BadRecordException.invalid(
                    0, "there is data behind the matrix. The file was probably copied as text.");
        }
        return header.finish();
    }
}
