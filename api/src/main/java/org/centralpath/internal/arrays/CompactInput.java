package org.centralpath.internal.arrays;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Reads what {@link CompactOutput} wrote. Memory grows with what has been read, so a damaged count cannot fill it. */
public final class CompactInput {
    private final DataInput in;
    private double lastNumber;
    private String lastText = "";

    public CompactInput(DataInput in) {
        this.in = in;
    }

    /** Reads the version of the form, and refuses one that is later than the given one. */
    public void requireVersion(int known, String what) throws IOException {
        long version = count();
        if (version < 1 || version > known) {
            throw new InvalidObjectException(
                    "the " + what + " has serial version " + version + ", which needs a later Centralpath");
        }
    }

    /** The refusal of a form whose parts do not fit together. */
    public static InvalidObjectException damaged(String what, RuntimeException cause) {
        var refusal = new InvalidObjectException("the serialised " + what + " is damaged: " + cause.getMessage());
        refusal.initCause(cause);
        return refusal;
    }

    public long count() throws IOException {
        long count = 0;
        for (int shift = 0; ; shift += 7) {
            int part = in.readByte();
            count |= (part & 0x7fL) << shift;
            if (part >= 0) {
                return count;
            }
        }
    }

    public int smallCount() throws IOException {
        return Math.toIntExact(count());
    }

    public double number() throws IOException {
        long code = count();
        if (code == CompactOutput.RAW) {
            lastNumber = in.readDouble();
        } else if (code >= CompactOutput.FIRST_WHOLE) {
            long rank = code - CompactOutput.FIRST_WHOLE;
            long whole = rank % 2 == 0 ? rank / 2 : -(rank + 1) / 2;
            lastNumber = (double) whole;
        } else if (code != CompactOutput.REPEATED) {
            lastNumber = code == CompactOutput.PLUS_INFINITY ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return lastNumber;
    }

    public double[] numbers() throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int left = smallCount(); left > 0; left--) {
            numbers.add(number());
        }
        return numbers.build().toArray();
    }

    public String text() throws IOException {
        var text = new StringBuilder().append(lastText, 0, smallCount());
        for (int left = smallCount(); left > 0; left--) {
            text.append((char) count());
        }
        lastText = text.toString();
        return lastText;
    }

    public List<String> texts() throws IOException {
        var texts = new ArrayList<String>();
        for (int left = smallCount(); left > 0; left--) {
            texts.add(text());
        }
        return texts;
    }

    public BigInteger whole() throws IOException {
        var bytes = new ByteArrayOutputStream();
        for (int left = smallCount(); left > 0; left--) {
            bytes.write(in.readByte());
        }
        return bytes.size() == 0 ? BigInteger.ZERO : new BigInteger(bytes.toByteArray());
    }
}
