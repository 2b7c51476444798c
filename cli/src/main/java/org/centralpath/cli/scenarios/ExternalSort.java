package org.centralpath.cli.scenarios;

import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.centralpath.cli.results.Failure;

/** An external merge sort: rows beyond a share of the heap go to temporary files, in sorted runs. */
final class ExternalSort implements Closeable {
    /** Bytes of rows in memory. Two sorts are alive at once, and the solves need the rest of the heap. */
    private static final long RUN_SIZE =
            Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 8);

    private final Comparator<ChangeRow> order;
    private final List<ChangeRow> latest = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private long latestSize;

    private record Run(FileChannel file, int rows) {}

    ExternalSort(Comparator<ChangeRow> order) {
        this.order = order;
    }

    void add(ChangeRow row) {
        latest.add(row);
        latestSize += row.size();
        if (latestSize > RUN_SIZE) {
            try {
                spill();
            } catch (IOException e) {
                throw inTemporaryFolder(e);
            }
        }
    }

    private void spill() throws IOException {
        FileChannel file = FileChannel.open(
                Files.createTempFile("centralpath-", ".rows"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        runs.add(new Run(file, latest.size()));
        var out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
        latest.sort(order);
        for (ChangeRow row : latest) {
            row.writeTo(out);
        }
        out.flush();
        file.position(0);
        latest.clear();
        latestSize = 0;
    }

    /** All rows in order. It may be called once, after the last {@link #add}. */
    PeekingIterator<ChangeRow> sorted() {
        latest.sort(order);
        var sources = new ArrayList<Iterator<ChangeRow>>();
        sources.add(latest.iterator());
        for (Run run : runs) {
            var in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(run.file)));
            sources.add(IntStream.range(0, run.rows).mapToObj(k -> read(in)).iterator());
        }
        return Iterators.peekingIterator(Iterators.mergeSorted(sources, order));
    }

    private static ChangeRow read(DataInputStream in) {
        try {
            return ChangeRow.readFrom(in);
        } catch (IOException e) {
            throw inTemporaryFolder(e);
        }
    }

    private static UncheckedIOException inTemporaryFolder(IOException error) {
        return new UncheckedIOException(Failure.naming(System.getProperty("java.io.tmpdir"), error));
    }

    @Override
    public void close() throws IOException {
        for (Run run : runs) {
            run.file.close();
        }
    }
}
