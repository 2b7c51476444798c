package org.centralpath.formats.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of a file under all its layers of compression, and what they are. */
public final class Content implements Closeable {
    private static final int BUFFER = 1 << 16;

    /** A file is compressed twice now and then, by a download. One that unpacks to itself must still end. */
    private static final int MOST_LAYERS = 3;

    final InputStream bytes;
    final Signature signature;
    private final String source;

    private Content(String source, InputStream bytes, Signature signature) {
        this.source = source;
        this.bytes = bytes;
        this.signature = signature;
    }

    /** Opens a file, and names a folder as what it is. */
    public static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new Refusal(file.toString(), 0, "this is a folder, not a file");
        }
        return Files.newInputStream(file);
    }

    /** Takes over the stream, which it closes if it fails. The source is what messages call it. */
    public static Content of(String source, InputStream stream) throws IOException {
        try {
            InputStream in = new BufferedInputStream(new NeverIdle(stream), BUFFER);
            Signature signature = Signature.of(in);
            for (int layer = 0; layer < MOST_LAYERS && Compression.expands(signature); layer++) {
                in = new BufferedInputStream(new NeverIdle(Compression.expanded(in, signature)), BUFFER);
                signature = Signature.of(in);
            }
            return new Content(source, in, signature);
        } catch (IOException e) {
            stream.close();
            throw Refusal.unreadable(source, 0, e);
        }
    }

    public String source() {
        return source;
    }

    public boolean isArchive() {
        return signature == Signature.ZIP || signature == Signature.TAR;
    }

    /** The text, in UTF-8 or a one-byte encoding. Anything else is refused by its name, and none of it is quoted. */
    public InputStream text() throws Refusal {
        return switch (signature) {
            // A binary .nl file opens with lines of text.
            case TEXT, NL -> bytes;
            case UTF_16LE -> new Utf8Stream(bytes, StandardCharsets.UTF_16LE);
            case UTF_16BE -> new Utf8Stream(bytes, StandardCharsets.UTF_16BE);
            default -> throw new Refusal(source, 0, "cannot be read here: the file is " + signature.description);
        };
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    /**
     * Always reports that more bytes are available. A named pipe throws when asked, and a slow one reports none, which
     * gzip takes for the end of the data after any of its members.
     */
    private static final class NeverIdle extends FilterInputStream {
        NeverIdle(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
