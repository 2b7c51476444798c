package org.centralpath.cli.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.centralpath.formats.nl.NlNames;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The files that a command reads and writes, gathered so that no output replaces an input or another output.
 *
 * <p>An option of type {@link ResultFile} is an output, and any other path on the command line is an input. The command
 * adds the files that those imply. Each file has a role, which is its name in a message: {@code --json}, {@code MODEL}.
 */
public final class CommandFiles {
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
    private static final Path NOWHERE = Path.of("/dev/null");

    private final List<Use> inputs = new ArrayList<>();
    private final List<Use> outputs = new ArrayList<>();

    /** From the role of an output to that of the input which it may replace. */
    private final Map<String, String> updates = new HashMap<>();

    private record Use(String role, Path path) {}

    CommandFiles(CommandSpec command) {
        for (ArgSpec argument : command.args()) {
            String role = argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
            Object value = argument.getValue();
            for (Object item : value instanceof Collection<?> all ? all.toArray() : new Object[] {value}) {
                if (item instanceof Path path) {
                    (ResultFile.isTypeOf(argument) ? outputs : inputs).add(new Use(role, path));
                }
            }
        }
    }

    /** Adds inputs that the command line only implies, such as the files in a folder. */
    public void reads(String role, List<Path> files) {
        files.forEach(file -> inputs.add(new Use(role, file)));
    }

    /** Adds an output. If the command line gives a path in this role, that path is no longer taken for an input. */
    public void writes(String role, Path file) {
        inputs.removeIf(input -> input.role.equals(role));
        outputs.add(new Use(role, file));
    }

    /**
     * Adds a folder that may get a file of any name that passes the test. Only the names that can collide are listed:
     * those in the folder now, and those of the files added so far.
     */
    public void writesInto(String role, Path folder, Predicate<Path> isWritten) throws IOException {
        var candidates = new LinkedHashSet<Path>();
        Stream.concat(inputs.stream(), outputs.stream())
                .flatMap(use -> Stream.of(use.path, FileIdentity.location(use.path)))
                .filter(isWritten)
                .forEach(file -> candidates.add(folder.resolve(file.getFileName())));
        if (Files.isDirectory(folder)) {
            try (Stream<Path> present = Files.list(folder)) {
                present.filter(isWritten).forEach(candidates::add);
            }
        }
        candidates.forEach(file -> outputs.add(new Use(role, file)));
    }

    /** Lets an output replace an input that holds the same kind of content. */
    public void allowUpdate(String inputRole, String outputRole) {
        updates.put(outputRole, inputRole);
    }

    boolean takesStandardOutput() {
        return outputs.stream().anyMatch(output -> Console.isStandard(output.path));
    }

    /** Throws {@link IllegalArgumentException} if an output is the same file as an input or as another output. */
    void requireDistinct() {
        var writers = new HashMap<Object, Use>();
        for (Use output : outputs) {
            Use other =
                    output.path.equals(NOWHERE) ? null : writers.put(identity(output.path, STANDARD_OUTPUT), output);
            if (other != null) {
                throw collision(output, other);
            }
        }
        if (writers.isEmpty()) {
            return;
        }
        for (Use input : inputs) {
            Use writer = writers.get(identity(input.path, STANDARD_INPUT));
            if (writer != null && !input.role.equals(updates.get(writer.role))) {
                throw collision(writer, input);
            }
            for (Path names : NlNames.filesOf(input.path)) {
                Use overwriter = writers.get(FileIdentity.of(names));
                if (overwriter != null) {
                    throw collision(overwriter, new Use("the names of " + input.path, names));
                }
            }
        }
    }

    /** The shell may have redirected {@code -} to a file. */
    private static Object identity(Path path, Path stream) {
        if (!Console.isStandard(path)) {
            return FileIdentity.of(path);
        }
        return Files.isRegularFile(stream) ? FileIdentity.of(stream) : List.of(path, stream);
    }

    private static IllegalArgumentException collision(Use output, Use other) {
        return new IllegalArgumentException(output.role + " and " + other.role + " both name '" + output.path + "'"
                + (output.path.equals(other.path) ? "" : ", which is the same file as '" + other.path + "'"));
    }
}
