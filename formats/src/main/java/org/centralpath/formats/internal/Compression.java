package org.centralpath.formats.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** gzip, bzip2 and xz: told from the content when reading, and from the name when writing. */
public final class Compression {
    private static final int BUFFER = 1 << 16;

    /** Enough for {@code xz -9}; a header cannot ask for more. */
    private static final int XZ_KILOBYTES = 80 * 1024;

    private Compression() {}

    public static InputStream expanded(InputStream bytes) throws IOException {
        var in = new BufferedInputStream(new Expectant(bytes), BUFFER);
        byte[] magic = peek(in);
        if (magic[0] == 0x1f && magic[1] == (byte) 0x8b) {
            return new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER);
        }
        if (magic[0] == 'B' && magic[1] == 'Z' && magic[2] == 'h') {
            return new BufferedInputStream(new BZip2CompressorInputStream(in, true), BUFFER);
        }
        if (magic[0] == (byte) 0xfd && magic[1] == '7' && magic[2] == 'z') {
            return new BufferedInputStream(new XZInputStream(in, XZ_KILOBYTES), BUFFER);
        }
        return in;
    }

    /** The first four bytes, padded with ones. */
    public static byte[] peek(InputStream in) throws IOException {
        byte[] head = {1, 1, 1, 1};
        in.mark(head.length);
        in.readNBytes(head, 0, head.length);
        in.reset();
        return head;
    }

    public static OutputStream compressed(OutputStream out, Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".gz")) {
            return new GZIPOutputStream(out, BUFFER);
        }
        if (name.endsWith(".bz2")) {
            return new BZip2CompressorOutputStream(new BufferedOutputStream(out));
        }
        return name.endsWith(".xz") ? new XZOutputStream(out, new LZMA2Options(3)) : out;
    }

    /**
     * Always expects more, until a read says otherwise. Asked how much it has, a named pipe throws, and a slow one says
     * none, which gzip takes for the end after any of its members.
     */
    private static final class Expectant extends FilterInputStream {
        Expectant(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
