package org.centralpath.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centralpath.Model;
import org.centralpath.Rational;
import org.centralpath.Solution;
import org.centralpath.formats.text.Refusal;
import org.centralpath.internal.ExactNumbers;
import org.jspecify.annotations.Nullable;

/** The exact numbers in a solution's JSON, each a string "p/q". */
final class CertificateJson {
    private static final String OBJECTIVE = "exactObjective";

    /** In the order of {@link ExactNumbers#arrays}. */
    private static final List<String> OF_COLUMN = List.of("exactValue", "exactReducedCost", "exactFarkas", "exactRay");

    private static final List<String> OF_ROW = List.of("exactActivity", "exactDual", "exactFarkas", "exactRay");

    private static final Pattern FRACTION = Pattern.compile("(-?[0-9]+)(?:/(0*+[1-9][0-9]*))?");

    private CertificateJson() {}

    static void writeObjective(Solution solution, JsonGenerator json) throws IOException {
        json.writeBooleanField("exact", solution.certificate().isPresent());
        write(OBJECTIVE, ExactNumbers.of(solution).map(ExactNumbers::optimum).orElse(null), json);
    }

    /** The fields of a column or a row, which is numbered as in {@code Lp}. */
    static void writeVariable(Solution solution, int j, JsonGenerator json) throws IOException {
        ExactNumbers exact = ExactNumbers.of(solution).orElse(null);
        for (int k = 0; exact != null && k < OF_ROW.size(); k++) {
            write(fields(solution.model(), j).get(k), exact.arrays().get(k)[j], json);
        }
    }

    private static void write(String field, @Nullable Rational number, JsonGenerator json) throws IOException {
        if (number != null) {
            json.writeStringField(field, number.numerator() + "/" + number.denominator());
        }
    }

    private static List<String> fields(Model model, int j) {
        return j < model.columnCount() ? OF_COLUMN : OF_ROW;
    }

    /** Null if the solution claims no certificate. The columns and then the rows are in the model's order. */
    static @Nullable ExactNumbers read(Model model, JsonObject saved, List<JsonObject> variables) throws Refusal {
        ExactNumbers exact = ExactNumbers.blank(model, read(saved, OBJECTIVE));
        boolean claimed =
                exact.optimum() != null || Boolean.TRUE.equals(saved.fields().get("exact"));
        for (int j = 0; j < variables.size(); j++) {
            for (int k = 0; k < OF_ROW.size(); k++) {
                Rational number = read(variables.get(j), fields(model, j).get(k));
                exact.arrays().get(k)[j] = number;
                claimed |= number != null;
            }
        }
        return claimed ? exact : null;
    }

    /** The double that another program's certificate may have left out. */
    static Optional<Double> rounded(JsonObject item, String field) throws Refusal {
        String exactField = "exact" + Character.toUpperCase(field.charAt(0)) + field.substring(1);
        return Optional.ofNullable(read(item, exactField)).map(Rational::doubleValue);
    }

    private static @Nullable Rational read(JsonObject item, String field) throws Refusal {
        String text = item.text(field).orElse(null);
        if (text == null) {
            return null;
        }
        Matcher parts = FRACTION.matcher(text);
        if (!parts.matches()) {
            throw item.refuse("the field '" + field + "' must be a fraction such as \"-7/3\", but is '"
                    + text.substring(0, Math.min(text.length(), 40)) + "'");
        }
        return Rational.of(
                new BigInteger(parts.group(1)), new BigInteger(Objects.requireNonNullElse(parts.group(2), "1")));
    }
}
