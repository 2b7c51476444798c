package org.centralpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.centralpath.cli.ampl.AmplCall;
import org.centralpath.cli.commands.BackendsCommand;
import org.centralpath.cli.commands.CompareCommand;
import org.centralpath.cli.commands.CompletionCommand;
import org.centralpath.cli.commands.ConvertCommand;
import org.centralpath.cli.commands.ExplainCommand;
import org.centralpath.cli.commands.InspectCommand;
import org.centralpath.cli.commands.MethodsCommand;
import org.centralpath.cli.commands.ParametricCommand;
import org.centralpath.cli.commands.ReplayCommand;
import org.centralpath.cli.commands.ScenariosCommand;
import org.centralpath.cli.commands.SensitivityCommand;
import org.centralpath.cli.commands.SolveCommand;
import org.centralpath.cli.commands.VerifyCommand;
import org.centralpath.cli.execution.Interruption;
import org.centralpath.cli.execution.Subcommand;
import org.centralpath.cli.options.NumberOptions;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.results.Failure;
import org.centralpath.cli.text.Printer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
        name = "centralpath",
        description = "Solves linear programs, and proves its answers.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        footer = "%nExit status: 0 for a proved answer, 1 for a limit or trouble, 2 for bad usage or a refused file.")
public final class Main {
    /** Reading a command's options takes longer than solving a small model, so only the one asked for is loaded. */
    private static final List<Map.Entry<String, Supplier<Subcommand>>> SUBCOMMANDS = List.of(
            Map.entry("solve", () -> new SolveCommand()),
            Map.entry("sensitivity", () -> new SensitivityCommand()),
            Map.entry("parametric", () -> new ParametricCommand()),
            Map.entry("scenarios", () -> new ScenariosCommand()),
            Map.entry("explain", () -> new ExplainCommand()),
            Map.entry("compare", () -> new CompareCommand()),
            Map.entry("replay", () -> new ReplayCommand()),
            Map.entry("backends", () -> new BackendsCommand()),
            Map.entry("methods", () -> new MethodsCommand()),
            Map.entry("generate-completion", () -> new CompletionCommand(() -> commands(name -> true))),
            Map.entry("convert", () -> new ConvertCommand()),
            Map.entry("verify", () -> new VerifyCommand()),
            Map.entry("inspect", () -> new InspectCommand()));

    private Main() {}

    public static void main(String[] arguments) {
        // Not System.out, which would hide a failed write.
        var out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
        var err = new PrintWriter(System.err, true, UTF_8);
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> report(thrown, err));
        Interruption.exitAfter(() -> run(out, err, arguments), new Printer(err));
    }

    static CommandLine commands(Predicate<String> wanted) {
        var commands = new CommandLine(new Main());
        for (Map.Entry<String, Supplier<Subcommand>> subcommand : SUBCOMMANDS) {
            if (wanted.test(subcommand.getKey())) {
                commands.addSubcommand(
                        subcommand.getKey(), subcommand.getValue().get());
            }
        }
        return commands;
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int status = execute(out, err, arguments);
        if (out.checkError()) {
            err.println("centralpath: standard output could not be written");
            status = ExitStatus.REFUSED.code;
        }
        err.flush();
        return status;
    }

    /** A first word that is no verb, but names a file or looks like the name of one, is a model to solve. */
    private static boolean isModel(String word) {
        return word.equals("-")
                || (!word.startsWith("-") && (word.contains(".") || word.contains("/") || new File(word).isFile()));
    }

    private static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        String asked = arguments.length > 0 ? arguments[0] : "";
        if (arguments.length > 1 && arguments[1].equals("-AMPL")) {
            return answerAmpl(out, err, List.of(arguments));
        }
        if (arguments.length == 1 && asked.equals("-v")) {
            // This is how callers of AMPL solvers ask for the version.
            out.println(Version.text());
            return ExitStatus.PROVED.code;
        }
        boolean known =
                SUBCOMMANDS.stream().anyMatch(subcommand -> subcommand.getKey().equals(asked));
        if (!known && isModel(asked)) {
            return execute(
                    out,
                    err,
                    Stream.concat(Stream.of("solve"), Stream.of(arguments)).toArray(String[]::new));
        }
        try {
            return configure(commands(name -> !known || name.equals(asked)), out, err)
                    .setParameterExceptionHandler(new Handler(err))
                    .setExecutionExceptionHandler(new Handler(err))
                    .execute(arguments);
        } catch (RuntimeException | Error thrown) {
            return report(thrown, err);
        }
    }

    private static int answerAmpl(PrintWriter out, PrintWriter err, List<String> arguments) {
        try {
            return new AmplCall(Version.text(), parser -> configure(parser, out, err))
                    .run(arguments.get(0), arguments.subList(2, arguments.size()));
        } catch (IOException | RuntimeException | Error thrown) {
            return report(thrown, err);
        }
    }

    private static CommandLine configure(CommandLine parser, PrintWriter out, PrintWriter err) {
        return NumberOptions.register(parser, new Printer(err))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** For a failure outside the subcommand, which reports its own. */
    private static int report(Throwable thrown, PrintWriter err) {
        Failure failure = Failure.of(thrown);
        new Printer(err).say(failure.message());
        return failure.status().code;
    }

    /**
     * Not a pair of lambdas: Java 17 can crash while it writes the launcher's class archive if a lambda implements one
     * of picocli's interfaces, whose class files are too old to be archived.
     */
    private record Handler(PrintWriter err) implements IParameterExceptionHandler, IExecutionExceptionHandler {
        /** As picocli does it, but the message may quote a file's name, and so is escaped. */
        @Override
        public int handleParseException(ParameterException misuse, String[] arguments) {
            new Printer(err).line(String.valueOf(misuse.getMessage()));
            if (!UnmatchedArgumentException.printSuggestions(misuse, err)) {
                misuse.getCommandLine().usage(err);
            }
            return ExitStatus.REFUSED.code;
        }

        @Override
        public int handleExecutionException(Exception thrown, CommandLine command, ParseResult parsed) {
            return report(thrown, err);
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {text()};
        }

        static String text() {
            return "centralpath " + Main.class.getPackage().getImplementationVersion();
        }
    }
}
