package org.centralpath.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.centralpath.Model;
import org.centralpath.formats.draft.ModelDraft;
import org.centralpath.formats.lp.LpParser;
import org.centralpath.formats.mps.MpsParser;
import org.centralpath.formats.nl.NlHeader;
import org.centralpath.formats.nl.NlParser;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Tells MPS, LP and .nl from each other and from the formats that are not read, by the first line that says anything.
 */
final class Dialects {
    private Dialects() {}

    /** Holds its patterns until a file needs them. */
    private static final class Foreign {
        private record Format(String name, Pattern opening) {
            Format(String name, String opening) {
                this(name, Pattern.compile(opening, Pattern.CASE_INSENSITIVE));
            }
        }

        static final List<Format> FORMATS = List.of(
                new Format("in lp_solve's LP format", "(max|min)(imi[sz]e)?\\s*:.*;"),
                new Format("in lp_solve's LP format, MathProg or OPL", "/[*/]"),
                new Format("an AMPL, MathProg or ZIMPL model", "(var|param|set)\\s+\\w|#"),
                new Format(
                        "a GAMS model",
                        "\\$(title|ontext|offlisting)|((positive|free) +)?(variables?|sets|equations)\\b"),
                new Format("a LINDO or LINGO model", "!|model\\s*:|(max|min)\\s*="),
                new Format("a web page, perhaps from a failed download", "<!doctype html|<html"),
                new Format("XML, such as OSiL or SBML", "<[?a-z]"),
                new Format("in Mosek's OPF or PTF format", "\\[(comment|hints|variables|objective)|task\\b"),
                new Format("a word processor's RTF; save it as plain text", "\\{\\\\rtf"),
                new Format("JSON", "[{\\[]"),
                new Format("a Git LFS pointer; 'git lfs pull' fetches the file itself", "version https://git-lfs"),
                new Format("in DIMACS or GLPK's own format", "c\\s|c$|p +(lp|mip|min|max)\\b"),
                new Format("in the conic benchmark format (CBF)", "ver$"),
                new Format("a Matrix Market file", "%%MatrixMarket"),
                new Format("the time or stochastic part of an SMPS model", "(time|stoch)\\b"));
    }

    /** Reads the model with the parser of its format. The file is null for a stream. */
    static Model parse(Lines lines, ModelDraft draft, @Nullable Path file) throws IOException {
        var mps = new MpsParser(lines, draft);
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = line.trim();
            if (text.startsWith("*")) {
                mps.readComment(line);
            } else if (MpsParser.opens(text)) {
                return mps.parse(line);
            } else if (NlHeader.opens(text)) {
                return new NlParser(lines, draft, line, file).parse();
            } else if (!text.isEmpty()) {
                return parseOther(lines, draft, line);
            }
        }
        throw lines.refuse(0, "the file is empty");
    }

    private static Model parseOther(Lines lines, ModelDraft draft, String line) throws Refusal {
        String text = line.trim();
        if (!text.startsWith("\\")) {
            lines.requireText(line);
        }
        for (Foreign.Format format : Foreign.FORMATS) {
            if (format.opening().matcher(text).lookingAt()) {
                throw lines.refuse(
                        "this seems to be " + format.name() + "; Centralpath reads MPS, CPLEX LP and AMPL .nl files");
            }
        }
        if (LpParser.opens(text)) {
            return new LpParser(lines, draft, line).parse();
        }
        throw lines.refuse("expected NAME or ROWS (MPS), or Minimize or Maximize (LP), but found '"
                + text.substring(0, Math.min(40, text.length())) + "'");
    }
}
