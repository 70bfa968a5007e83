package io.clearway.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;

/** A stream that fails once more than so many bytes have been read from it, and not in silence as if it had ended. */
public final class Capped extends InputStream {
    private final InputStream content;
    private final long mostBytes;
    private final Supplier<RuntimeException> refusal;
    private long bytes;

    public Capped(InputStream content, long mostBytes, Supplier<RuntimeException> refusal) {
        this.content = content;
        this.mostBytes = mostBytes;
        this.refusal = refusal;
    }

    void countAfresh() {
        bytes = 0;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = content.read(buffer, offset, length);
        bytes += Math.max(0, count);
        if (bytes > mostBytes) {
            throw refusal.get();
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
