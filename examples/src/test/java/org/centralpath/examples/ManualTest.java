package org.centralpath.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java of each page: its blocks, in order, are the body of one method, but for their imports. A
 * line that prints and ends in a comment must print what the comment says.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final Pattern PRINTED = Pattern.compile("println.*; +// (.*)");
    private static final Pattern IMPORT = Pattern.compile("^import .*;$", Pattern.MULTILINE);
    private static final String PROGRAM = """
            import java.nio.file.*; import java.time.*; import java.util.*; import java.util.stream.*;
            import org.centralpath.exact.*; import org.centralpath.solver.scenarios.*;
            import org.centralpath.*; import org.centralpath.check.*; import org.centralpath.examples.*;
            import org.centralpath.formats.*; import org.centralpath.sensitivity.*; import org.centralpath.solver.*;
            import org.centralpath.spi.*; import org.centralpath.testkit.*;
            %s
            public class Page { public static void run(Path folder) throws Exception {
            %s
            }}
            """;

    @TempDir
    Path folder;

    /** On hardware that it does not know, ojAlgo prints a notice, which no page promises. */
    @BeforeAll
    static void silenceOjAlgo() {
        System.setProperty("shut.up.ojAlgo", "true");
    }

    static List<Path> pagesWithJava() throws IOException {
        var pages = new ArrayList<Path>();
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(".md")
                        && BLOCK.matcher(Files.readString(page)).find()) {
                    pages.add(page);
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pagesWithJava")
    void theCodeRunsAndPrintsWhatThePageSays(Path page) throws Exception {
        String code = BLOCK.matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        // The pages speak from the project's root, and must leave no file there.
        code = code.replace("Path.of(\"models/", "Path.of(\"../models/")
                .replaceAll("Path.of\\((\"[^/\"]+\")", "folder.resolve($1");
        String imports =
                IMPORT.matcher(code).results().map(line -> line.group()).collect(Collectors.joining());
        String program = PROGRAM.formatted(imports, IMPORT.matcher(code).replaceAll(""));
        Path source = Files.writeString(folder.resolve("Page.java"), program);
        var errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", source.toString()))
                .as(errors::toString)
                .isZero();
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            String printed = Printed.by(
                    () -> loader.loadClass("Page").getMethod("run", Path.class).invoke(null, folder));
            List<String> promised =
                    PRINTED.matcher(code).results().map(line -> line.group(1)).toList();
            assertThat(printed.lines().toList()).isEqualTo(promised);
        }
    }
}
