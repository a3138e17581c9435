package dev.cliquemill.io.archive;

import dev.cliquemill.io.fs.StoredStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** A listed file as a channel to read. It reads in blocks, since a zip's reader asks for a few bytes at a time. */
final class StoredChannel implements SeekableByteChannel {
    private final StoredStream stored;
    private final long size;
    private final byte[] block = new byte[1 << 16];
    private long blockStart;
    private int blockLength;
    private long position;
    private boolean open = true;

    StoredChannel(StoredStream stored, long size) {
        this.stored = stored;
        this.size = size;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        if (position >= size) {
            return -1;
        }
        if (position < blockStart || position >= blockStart + blockLength) {
            blockStart = position - position % block.length;
            stored.seek(blockStart);
            blockLength = stored.readNBytes(block, 0, block.length);
        }
        int offset = (int) (position - blockStart);
        int count = Math.min(into.remaining(), blockLength - offset);
        into.put(block, offset, count);
        position += count;
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public StoredChannel position(long target) throws EOFException {
        if (target < 0) {
            throw new EOFException();
        }
        position = target;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer bytes) {
        throw new NonWritableChannelException();
    }

    @Override
    public StoredChannel truncate(long length) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
        stored.close();
    }
}
