package org.centralpath.formats;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The tokens of an LP file, with one of lookahead. A section's keyword counts only at the start of a line. */
final class LpScanner {
    enum Token {
        SECTION,
        /** A name with the colon after it. */
        LABEL,
        NAME,
        NUMBER,
        SIGN,
        /** Its text is {@code <}, {@code >} or {@code =}. */
        RELATION,
        TIMES,
        END_OF_FILE
    }

    /** The group that matches says which section it is. A word before a colon or a relation is a name. */
    static final Pattern SECTION = Pattern.compile(
            "\\s*+(?:(max(?:imi[sz]e|imum)?)|(min(?:imi[sz]e|imum)?)|(subject\\s+to|such\\s+that|s\\.t\\.|st\\.?)"
                    + "|(bounds?)"
                    + "|(gen(?:erals?)?|integers?)|(bin(?:ary|aries)?)|(semi(?:s|-continuous)?)|(sos)|(end))"
                    + "(?:\\s*+:\\s*+$|(?=[\\s\\\\]|$)(?!\\s*+[:<>=]))",
            Pattern.CASE_INSENSITIVE);

    private static final List<String> SECTIONS =
            List.of("max", "min", "st", "bounds", "general", "binary", "semi", "sos", "end");
    private static final String NOT_IN_NAMES = "+-*^<>=:\\";

    Token type = Token.END_OF_FILE;
    String text = "";
    /** Whether the token is the first on its line. */
    boolean startsLine;

    private final Lines lines;
    private String line = "";
    private int at;

    LpScanner(Lines lines, String firstLine) throws FormatException {
        this.lines = lines;
        if (!beginLine(firstLine)) {
            next();
        }
    }

    private boolean beginLine(String next) {
        line = next;
        at = 0;
        startsLine = true;
        Matcher matcher = SECTION.matcher(line);
        if (!matcher.lookingAt()) {
            return false;
        }
        at = matcher.end();
        type = Token.SECTION;
        text = SECTIONS.get(IntStream.range(0, SECTIONS.size())
                .filter(g -> matcher.group(g + 1) != null)
                .findFirst()
                .orElseThrow());
        return true;
    }

    /** Moves on, and returns the text of the token that was current. */
    String next() throws FormatException {
        String previous = text;
        startsLine = false;
        while (skipBlanks() == '\\') {
            String following = lines.next();
            if (following == null) {
                type = Token.END_OF_FILE;
                text = "the end of the file";
                return previous;
            }
            if (beginLine(following)) {
                return previous;
            }
        }
        scan(line.charAt(at));
        return previous;
    }

    /** The next character; the end of a line reads as the start of a comment. */
    private char skipBlanks() {
        while (peek(0) <= ' ') {
            at++;
        }
        return peek(0);
    }

    private char peek(int ahead) {
        return at + ahead < line.length() ? line.charAt(at + ahead) : '\\';
    }

    private void scan(char c) throws FormatException {
        if (c == '[' || c == '^') {
            throw lines.refuse("the model has quadratic terms, and Centralpath solves linear programs only");
        } else if (c == '-' && peek(1) == '>') {
            throw lines.refuse("the model has indicator constraints, and Centralpath solves linear programs only");
        } else if (c == '+' || c == '-' || c == '*') {
            take(c == '*' ? Token.TIMES : Token.SIGN, 1);
        } else if (c == '<' || c == '>' || c == '=') {
            boolean two = peek(1) == '=' || (c == '=' && (peek(1) == '<' || peek(1) == '>'));
            take(Token.RELATION, two ? 2 : 1);
            text = text.contains("<") ? "<" : text.contains(">") ? ">" : "=";
        } else if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
            scanNumber();
        } else if (c == ':' || c == ',' || c == ';' || c == '/' || (c > 0x7f && !Character.isLetter(c))) {
            throw lines.refuse("did not expect '" + c + "' here");
        } else {
            scanName();
        }
    }

    private void scanNumber() throws FormatException {
        int length = 0;
        while (isDigit(peek(length)) || peek(length) == '.' || (peek(length) == ',' && isDigit(peek(length + 1)))) {
            length++;
        }
        int exponent = length + (peek(length + 1) == '+' || peek(length + 1) == '-' ? 2 : 1);
        if (Character.toLowerCase(peek(length)) == 'e' && isDigit(peek(exponent))) {
            length = exponent;
            while (isDigit(peek(length))) {
                length++;
            }
        }
        take(Token.NUMBER, length);
    }

    private void scanName() {
        int length = 0;
        while (peek(length) > ' ' && NOT_IN_NAMES.indexOf(peek(length)) < 0) {
            length++;
        }
        take(Token.NAME, length);
        if (skipBlanks() == ':') {
            at++;
            type = Token.LABEL;
        } else if (!Double.isNaN(Decimals.parse(text)) || text.equalsIgnoreCase("nan")) {
            type = Token.NUMBER;
        }
    }

    private void take(Token newType, int length) {
        type = newType;
        text = line.substring(at, at + length);
        at += length;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
