package org.centralpath.cli.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.centralpath.formats.ModelReader;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.TypeConversionException;

/** The file of an option such as {@code --json}. Whoever takes that for a switch must not lose the model after it. */
public final class ResultFile implements ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
        if (name.matches("(?is).*\\.(mps|lp|nl)(\\.gz|\\.bz2|\\.xz)?") || holdsAModel(Path.of(name))) {
            throw new TypeConversionException(
                    "'" + name + "' is a model, or named like one; the option needs a file to write its result to");
        }
        return Path.of(name);
    }

    private static boolean holdsAModel(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try {
            ModelReader.create()
                    .withIntegersRelaxed(true)
                    .withWarningsTo(warning -> {})
                    .read(file);
            return true;
        } catch (IOException notAModel) {
            return false;
        }
    }

    static boolean isTypeOf(ArgSpec argument) {
        return Stream.of(argument.converters()).anyMatch(ResultFile.class::isInstance);
    }
}
