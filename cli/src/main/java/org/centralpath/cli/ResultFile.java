package org.centralpath.cli;

import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The file of an option such as {@code --json}. Whoever takes that for a switch must not lose the model after it. */
final class ResultFile implements ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
        if (name.matches("(?is).*\\.(mps|lp)(\\.gz|\\.bz2|\\.xz)?")) {
            throw new TypeConversionException(
                    "'" + name + "' is named like a model; the option needs a file to write its result to");
        }
        return Path.of(name);
    }
}
