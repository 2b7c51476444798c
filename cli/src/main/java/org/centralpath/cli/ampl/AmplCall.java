package org.centralpath.cli.ampl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.cli.execution.Interruption;
import org.centralpath.cli.options.ReadOptions;
import org.centralpath.cli.options.SolverOptions;
import org.centralpath.cli.results.CommandFiles;
import org.centralpath.cli.results.Console;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.results.Failure;
import org.centralpath.cli.text.Escapes;
import org.centralpath.cli.text.Table;
import org.centralpath.formats.nl.NlHeader;
import org.centralpath.formats.nl.SolFile;
import org.centralpath.solver.Solver;
import org.centralpath.solver.SolverBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

/**
 * {@code centralpath STUB -AMPL [KEY=VALUE]...} solves STUB.nl and writes STUB.sol. Callers read that file only after
 * an exit status of zero, so a refusal or a failure also ends with zero once it is written there.
 */
public final class AmplCall {
    @Mixin
    private Console console = new Console();

    @Mixin
    private ReadOptions reading = new ReadOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    private final CommandLine parser;
    private final String title;
    private final List<String> message = new ArrayList<>();
    private @Nullable NlHeader header;

    /** The title opens the message to the caller. The function gives a parser the settings that all commands share. */
    public AmplCall(String title, UnaryOperator<CommandLine> configure) {
        this.title = title;
        // Pyomo sends each option twice: in the environment, and as a word.
        parser = configure.apply(new CommandLine(this)).setOverwrittenOptionsAllowed(true);
    }

    /** The words count after the options in the environment. Returns the exit status. */
    public int run(String stub, List<String> words) throws IOException {
        String base = stub.endsWith(".nl") && !Files.exists(Path.of(stub + ".nl"))
                ? stub.substring(0, stub.length() - ".nl".length())
                : stub;
        Path model = Path.of(base + ".nl");
        if (!Files.exists(model)) {
            throw new NoSuchFileException(model.toString());
        }
        SolFile answer = answer(model, words);
        List<String> lines = message.stream().map(Escapes::inText).toList();
        Path result = Path.of(base + ".sol");
        // Only now have the options been read, which may name plug-ins.
        CommandFiles files = console.namedFiles();
        files.reads("STUB.nl", List.of(model));
        solving.addPluginsTo(files);
        files.writes("STUB.sol", result);
        console.claim(files);
        console.write(result, out -> answer.write(header, lines, out));
        return ExitStatus.PROVED.code;
    }

    private SolFile answer(Path model, List<String> words) {
        try {
            header = NlHeader.of(model);
            parse(words);
            return solve(model);
        } catch (Throwable thrown) {
            Failure failure = Failure.of(thrown);
            // Pyomo shows the log of a failed solve more readily than its message.
            console.say(failure.message());
            message.add(0, title + ": " + failure.message());
            return SolFile.withoutSolution(failure.status() == ExitStatus.REFUSED ? SolFile.REFUSED : SolFile.FAILED);
        }
    }

    private void parse(List<String> words) {
        String environment = Objects.requireNonNullElse(System.getenv(AmplOptions.VARIABLE), "");
        var arguments = new ArrayList<>(AmplOptions.translate(AmplOptions.words(environment), parser.getCommandSpec()));
        arguments.addAll(AmplOptions.translate(words, parser.getCommandSpec()));
        try {
            parser.parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException misuse) {
            throw new IllegalArgumentException(misuse.getMessage(), misuse);
        }
    }

    private SolFile solve(Path file) throws IOException {
        SolverBuilder settings = solving.builder().cancelWhen(Interruption::wasRequested);
        Solver solver = (console.quiet ? settings : settings.log(console.err()::line)).build();
        Solution solution =
                solver.solve(reading.reader().withWarningsTo(this::warn).read(file));
        solution.warnings().forEach(this::warn);
        String objective =
                solution.status() == Status.OPTIMAL ? ", objective " + Table.number(solution.objective(), 12) : "";
        message.add(0, title + ": " + Table.text(solution.status()) + objective);
        return SolFile.of(solution);
    }

    private void warn(String warning) {
        message.add("warning: " + warning);
    }
}
