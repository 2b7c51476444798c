package org.centralpath.formats.nl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.text.Content;
import org.centralpath.formats.text.Lines;
import org.centralpath.formats.text.ReadLimits;
import org.centralpath.formats.text.Warnings;
import org.jspecify.annotations.Nullable;

/** The names that a writer leaves beside STUB.nl, one on each line: STUB.col, and STUB.row with the objectives last. */
public final class NlNames {
    private final List<String> columns;
    private final List<String> rows;
    private final int constraints;

    /** The model's file is null for a stream. */
    NlNames(@Nullable Path model, NlHeader header, ReadLimits limits, Warnings warnings) throws IOException {
        constraints = header.constraints();
        columns = read(beside(model, ".col"), header.variables(), 0, limits, warnings);
        rows = read(beside(model, ".row"), constraints, header.objectives(), limits, warnings);
    }

    /** The files of names that reading this file would open: none, unless it is an .nl model. */
    public static List<Path> filesOf(Path model) {
        List<Path> files = Stream.of(".col", ".row")
                .flatMap(extension -> Stream.ofNullable(beside(model, extension)))
                .toList();
        // A pipe can be read only once.
        if (files.isEmpty() || !Files.isRegularFile(model)) {
            return List.of();
        }
        try {
            NlHeader.of(model);
            return files;
        } catch (IOException anotherFormat) {
            return List.of();
        }
    }

    String column(int index) {
        return index < columns.size() ? columns.get(index) : "x" + (index + 1);
    }

    String row(int index) {
        return index < rows.size() ? rows.get(index) : "c" + (index + 1);
    }

    String objective(int index) {
        return index < rows.size() - constraints ? rows.get(constraints + index) : "o" + (index + 1);
    }

    /** The names of a compressed model may be plain, or compressed like it. */
    private static @Nullable Path beside(@Nullable Path model, String extension) {
        if (model == null) {
            return null;
        }
        Matcher name = Pattern.compile("(?is)(.+?)(?:\\.nl)?(\\.gz|\\.bz2|\\.xz|)")
                .matcher(String.valueOf(model.getFileName()));
        return name.matches()
                ? Stream.of("", name.group(2))
                        .map(compression -> model.resolveSibling(name.group(1) + extension + compression))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    /** A file that does not fit may be left from another model, and gives no names. */
    private static List<String> read(
            @Nullable Path file, int needed, int optional, ReadLimits limits, Warnings warnings) throws IOException {
        if (file == null) {
            return List.of();
        }
        var names = new ArrayList<String>();
        try (Content content = Content.of(file.toString(), Content.open(file))) {
            var lines = new Lines(content, limits);
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!line.isBlank()) {
                    lines.requireText(line);
                    names.add(lines.requireName(line.strip()));
                }
            }
        }
        String fault = null;
        if (names.size() != needed && names.size() != (long) needed + optional) {
            fault = "it has " + Spelling.count(names.size(), "name") + " in place of " + ((long) needed + optional);
        } else if (new HashSet<>(names.subList(0, needed)).size() < needed) {
            fault = "it has a name twice";
        }
        if (fault != null) {
            warnings.addOnce(0, "'" + file.getFileName() + "' is ignored, since " + fault);
            return List.of();
        }
        return names;
    }
}
