package org.centralpath.formats.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.formats.draft.AuxiliaryColumn;
import org.centralpath.formats.draft.Item;
import org.centralpath.formats.draft.ModelDraft;
import org.centralpath.formats.lp.LpTerms.Sum;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.Numeral;
import org.centralpath.formats.text.Refusal;

/** Reads the CPLEX LP format in one pass. */
public final class LpParser {
    private static final Pattern TITLE = Pattern.compile("\\\\\\*? *Problem(?: name)?: *([^\\s\\p{Cc}]+)");
    private final ModelDraft draft;
    private final LpScanner in;
    private final LpHeaders headers;
    private final LpTerms terms;
    private final LpRows rows;
    private final Map<Item, Token> binaries = new LinkedHashMap<>();
    private final Map<Item, Token> integers = new LinkedHashMap<>();

    /** The first line has been taken from the file already. */
    public LpParser(Lines lines, ModelDraft draft, String firstLine) {
        this.draft = draft;
        Matcher title = TITLE.matcher(firstLine);
        if (title.lookingAt()) {
            draft.name = title.group(1);
        }
        in = new LpScanner(lines, draft.warnings, firstLine);
        headers = new LpHeaders(in, draft);
        terms = new LpTerms(lines, in, headers, draft);
        rows = new LpRows(in, headers, terms, draft);
    }

    /** Whether an LP file can begin with this text. */
    public static boolean opens(String text) {
        return text.startsWith("\\")
                || LpHeaders.sectionOf(text.split("[^\\w.]", 2)[0]).isPresent();
    }

    public Model parse() throws Refusal {
        readObjective();
        LpSection section;
        do {
            Token header = in.peek();
            section = headers.enter();
            if (section == null) {
                throw terms.expected("a section such as Subject To, Bounds or End");
            }
            readSection(section, header);
        } while (section != LpSection.END);
        rows.finish();
        terms.finish();
        finishBounds();
        return draft.build(EnumSet.allOf(AuxiliaryColumn.class));
    }

    private void readObjective() throws Refusal {
        Token header = in.peek();
        LpSection section = LpHeaders.sectionOf(header.text()).orElse(LpSection.END);
        if (!section.isObjective() || headers.enter() == null) {
            throw terms.expected("Minimize or Maximize");
        }
        draft.sense = section == LpSection.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
        var several = new LpObjectives(in, headers, terms, draft);
        if (several.areAnnounced()) {
            draft.setObjectives(several.read());
            return;
        }
        if (in.atLabel(0) && !headers.endsSection(0)) {
            in.next();
            in.next();
        }
        Sum objective = headers.endsSection(0) ? new Sum() : terms.sum();
        draft.setObjectives(List.of(new ModelDraft.Objective(
                draft.sense, objective.terms, terms.requireFinite(objective.constant, header))));
    }

    private void readSection(LpSection section, Token header) throws Refusal {
        if (section.isObjective()) {
            throw terms.refuse(
                    header, "several objectives must stand under one header, such as Minimize multi-objectives");
        }
        if (section == LpSection.END && !in.at(TokenType.END_OF_FILE)) {
            throw terms.expected("nothing after End");
        }
        // HiGHS writes the headers of empty sections.
        while (!headers.endsSection(0)) {
            if (section.refusedFeature != null) {
                throw terms.refuse(in.peek(), Refusal.notLinear(section.refusedFeature));
            } else if (section.holdsRows()) {
                if (section == LpSection.USER_CUTS) {
                    draft.meetUserCuts(header.line());
                }
                rows.readSection();
            } else if (section == LpSection.BOUNDS) {
                readBound();
            } else {
                readInteger(section);
            }
        }
    }

    private void readBound() throws Refusal {
        if (!in.at(TokenType.NAME)) {
            Numeral bound = terms.number();
            Token relation = terms.relation();
            Item column = terms.knownVariable();
            terms.restrict(bound, relation, column);
            if (in.at(TokenType.RELATION)) {
                terms.restrict(column, terms.secondRelation(relation), terms.number());
            }
            return;
        }
        Item column = terms.knownVariable();
        if (in.peek().isWord("free")) {
            long line = in.next().line();
            draft.setLower(column, Numeral.of(NEGATIVE_INFINITY), line);
            draft.setUpper(column, Numeral.of(POSITIVE_INFINITY), line);
        } else if (in.at(TokenType.RELATION)) {
            terms.restrict(column, in.next(), terms.number());
        } else {
            throw terms.expected("<=, >=, = or free in a bound");
        }
    }

    private void readInteger(LpSection section) throws Refusal {
        Token name = in.peek();
        Item column = terms.knownVariable();
        draft.meetIntegers(name.line());
        headers.noteListed(name);
        if (section == LpSection.BINARY) {
            binaries.put(column, name);
        } else if (section == LpSection.INTEGER) {
            integers.put(column, name);
        }
    }

    /** The sections may come in any order, so what depends on several waits for the end. */
    private void finishBounds() {
        binaries.forEach((column, name) -> {
            if (column.lower < 0 || column.lower > 1 || (column.upperLine > 0 && column.upper > 1)) {
                terms.warn(
                        name,
                        "binary",
                        "binary '" + column.name + "' has other bounds too; both apply, which other solvers may not");
            }
            column.lower = Math.max(column.lower, 0);
            column.upper = Math.min(column.upper, 1);
        });
        integers.forEach((column, name) -> {
            if (column.upperLine == 0) {
                terms.warn(
                        name, "integer", "integer '" + column.name + "' has no upper bound; Xpress would take it as 1");
            }
        });
        for (Item column : draft.columns) {
            if (column.upper < 0 && column.lowerLine == 0) {
                draft.warnings.add(
                        "negative upper",
                        column.upperLine,
                        "'" + column.name + "' has a negative upper bound, and its lower bound is still zero");
            }
        }
    }
}
