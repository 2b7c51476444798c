package org.centralpath.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.centralpath.Model;
import org.centralpath.formats.ModelReader;

/** The models of a folder. */
public final class ModelFolder {
    private ModelFolder() {}

    /** Each MPS file's model, by the file's name without its extensions, in order. */
    public static Map<String, Model> read(Path folder) throws IOException {
        var models = new LinkedHashMap<String, Model>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().contains(".mps"))
                    .sorted()
                    .toList()) {
                models.put(
                        file.getFileName().toString().replaceFirst("\\..*", ""),
                        ModelReader.create().withIntegersRelaxed(true).read(file));
            }
        }
        return models;
    }
}
