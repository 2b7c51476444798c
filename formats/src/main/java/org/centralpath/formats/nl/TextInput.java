package org.centralpath.formats.nl;

import org.centralpath.formats.text.Decimals;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;

/** One record on each line, with a comment after {@code #}. */
final class TextInput extends NlInput {
    private String record = "";
    private int at;

    TextInput(Lines lines) {
        super(lines);
    }

    /** Starts with the line that has just been read. */
    TextInput(Lines lines, String line) throws Refusal {
        super(lines);
        take(line);
    }

    private void take(String line) throws Refusal {
        int comment = line.indexOf('#');
        record = (comment < 0 ? line : line.substring(0, comment)).strip();
        at = 0;
        lines.requireText(record);
        // The format has no closing mark, so only the line's end shows that its last number is whole.
        if (comment < 0 && !record.isEmpty() && !lines.wasEnded()) {
            throw cutOff("without a line end");
        }
    }

    /** Whether the line has another field. */
    boolean hasField() {
        return at < record.length();
    }

    private boolean advance() throws Refusal {
        if (hasField()) {
            throw refuse("'" + field() + "' is one field too many");
        }
        while (!hasField()) {
            String line = lines.next();
            if (line == null) {
                return false;
            }
            take(line);
        }
        return true;
    }

    private String field() throws Refusal {
        if (!hasField()) {
            throw refuse("a field is missing after '" + record + "'");
        }
        while (record.charAt(at) <= ' ') {
            at++;
        }
        int from = at;
        while (hasField() && record.charAt(at) > ' ') {
            at++;
        }
        return record.substring(from, at);
    }

    @Override
    int keyOrEnd() throws Refusal {
        return advance() ? record.charAt(at++) : END;
    }

    @Override
    void startRecord() throws Refusal {
        if (!advance()) {
            throw cutOff("early");
        }
    }

    @Override
    int integer() throws Refusal {
        String text = field();
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw refuse("expected a whole number up to " + Integer.MAX_VALUE + ", but found '" + text + "'")
                    .causedBy(e);
        }
    }

    @Override
    int shortInteger() throws Refusal {
        return integer();
    }

    @Override
    Numeral number() throws Refusal {
        String text = field();
        return Numeral.of(text, Decimals.require(text, lines));
    }

    @Override
    String name() throws Refusal {
        return lines.requireName(field());
    }

    @Override
    long line() {
        return lines.number();
    }
}
