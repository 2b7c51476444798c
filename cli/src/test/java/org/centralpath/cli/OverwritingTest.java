package org.centralpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.centralpath.cli.CommandRun.PLANT;
import static org.centralpath.cli.CommandRun.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output replaces an input or another output. In a command, {@code @} stands for the test's folder. */
@DisabledOnOs(OS.WINDOWS)
class OverwritingTest {
    private static final String NL = """
            g3 1 1 0
             1 0 1 0 0
             0 0
             0 0
             0 0 0
             0 0 0 1
             0 0 0 0 0
             0 1
             0 0
             0 0 0 0 0
            O0 0
            n0
            b
            2 1
            k0
            G0 1
            0 1
            """;

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private void link(String name, String target) throws IOException {
        Files.createSymbolicLink(folder.resolve(name), Path.of(target));
    }

    private CommandRun command(String words) {
        return run(Stream.of(words.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray());
    }

    @BeforeEach
    void makeTheFiles() throws IOException {
        Files.copy(Path.of(PLANT), folder.resolve("p.mps"));
        Files.copy(Path.of("../models/plant-scenarios.csv"), folder.resolve("changes.csv"));
        assertThat(command("solve @p.mps --write-basis @p.bas --method mehrotra --presolve off --dump-kkt @systems")
                        .exit())
                .isZero();
        write("old.json", "old");
        write("n.nl", NL);
        write("n.col", "x\n");
        write("p.row", "not read with an MPS file");
        write("set/damaged.lp", "not yet a model");
        write("set/inner/note", "");
        write("classes/Own.class", "");
        write("classes/META-INF/services/list", "");
        new JarOutputStream(Files.newOutputStream(folder.resolve("own.jar")), new Manifest()).close();
        link("to-basis", "p.bas");
        link("to-changes", "changes.csv");
        link("to-old", "old.json");
        link("to-damaged", "set/damaged.lp");
        link("to-p.lp", "p.mps");
        link("to-p.mps", "p.mps");
        link("n.sol", "n.nl");
        link("here", ".");
        link("inner", "set/inner");
        link("dangling", "new.json");
        link("to-dangling", "dangling");
        link("to-future", "future");
        link("loop", "loop/loop");
        link("set/rhs-001.mtx", "../p.mps");
        Files.createLink(folder.resolve("hard-basis"), folder.resolve("p.bas"));
        Files.createLink(folder.resolve("hard-old"), folder.resolve("old.json"));
    }

    private Map<Path, byte[]> contents() throws IOException {
        var contents = new TreeMap<Path, byte[]>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readAllBytes(file));
            }
        }
        return contents;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve @p.mps --read-basis @p.bas --json @p.bas",
                "solve @p.mps --read-basis @to-basis --csv @p.bas",
                "solve @p.mps --read-basis @p.bas --report @hard-basis",
                "solve @p.mps --read-basis @p.bas --write-basis @p.bas --json @to-basis",
                "solve @p.mps --json @old.json --csv @to-old",
                "solve @p.mps --json @old.json --csv @hard-old",
                "solve @p.mps --json @new.json --csv @here/new.json",
                "solve @p.mps --json @new.json --report @to-dangling",
                "solve @p.mps --json @set/new.json --csv @inner/../new.json",
                "solve @p.mps --dump-kkt @future --json @to-future/kkt-001.mtx",
                "solve @p.mps --dump-kkt @set",
                "solve @p.mps @set/damaged.lp --json @to-damaged",
                "solve @p.mps --plugins @own.jar --json @own.jar",
                "solve @p.mps --plugins @classes --json @classes/Own.class",
                "solve @p.mps --plugins @classes --json @classes/META-INF/services/list",
                "solve @n.nl --csv @n.col",
                "sensitivity @p.mps --json @new.json --csv @dangling",
                "explain @p.mps --json @to-old --report @old.json",
                "parametric @n.nl cost:x --csv @here/n.col",
                "scenarios @p.mps @changes.csv --csv @to-changes",
                "compare @set --csv @to-damaged",
                "replay @systems --csv @systems/rhs-001.mtx",
                "convert @p.mps @to-p.lp",
                "convert @n.nl @n.col --to lp",
                "@n -AMPL"
            })
    void aCollisionIsRefusedAndNoFileChanges(String words) throws IOException {
        Map<Path, byte[]> before = contents();
        CommandRun refused = command(words);
        assertThat(refused.err()).contains("both name");
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(contents()).usingRecursiveComparison().isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve @p.mps --read-basis @p.bas --write-basis @p.bas",
                "solve @p.mps --read-basis @p.bas --write-basis @to-basis",
                "solve @p.mps @to-p.mps --json @to-old",
                "solve @p.mps --json /dev/null --csv /dev/null --report /dev/null",
                "solve @p.mps --json - --csv /dev/null",
                "solve @p.mps --json @new.json --csv @inner/../new.json",
                "solve @p.mps --csv @p.row",
                "solve @p.mps --dump-kkt @future --json @future/answer.json",
                "solve @p.mps --plugins @classes --json @classes/answer.json",
                "solve @n.nl --json @new.json",
                "replay @systems --backends cholesky --csv @systems/times.csv",
                "convert @p.mps @p.mps",
                "convert @p.mps @to-p.mps"
            })
    void distinctFilesAndUpdatesInPlaceAreAllowed(String words) {
        CommandRun allowed = command(words);
        assertThat(allowed.exit()).as(allowed.err()).isZero();
        assertThat(command("solve @p.mps --read-basis @p.bas").out()).contains("optimal");
    }

    @Test
    void aLoopOfLinksFailsAsAWrite() {
        CommandRun failed = command("solve @p.mps --json @loop/new.json");
        assertThat(failed.err()).contains("loop").doesNotContain("internal fault");
        assertThat(failed.exit()).isEqualTo(2);
    }

    @Test
    void aRedirectedStandardInputIsAnInput() throws IOException, InterruptedException {
        Path basis = folder.resolve("p.bas");
        String before = Files.readString(basis);
        Process process = CommandRun.inOwnJvm("solve", PLANT, "--read-basis", "-", "--json", basis)
                .redirectInput(basis.toFile())
                .start();
        assertThat(process.getErrorStream()).asString(UTF_8).contains("both name");
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(basis).hasContent(before);
    }
}
