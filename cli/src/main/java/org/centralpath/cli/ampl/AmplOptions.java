package org.centralpath.cli.ampl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Turns a caller's keywords into the command line's own options: {@code time_limit=5} is {@code --time-limit=5}. */
final class AmplOptions {
    /** The variable of the environment in which AMPL passes options. */
    static final String VARIABLE = "centralpath_options";

    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)++");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
    private static final Set<String> YES = Set.of("1", "on", "true", "yes");
    private static final Set<String> NO = Set.of("0", "off", "false", "no");

    private AmplOptions() {}

    /** Splits at white space outside quotes, and drops the quotes. */
    static List<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .toList();
    }

    /** As in AMPL, the equals sign may have blanks around it or be left out, and a flag needs no value. */
    static List<String> translate(List<String> words, CommandSpec command) {
        var arguments = new ArrayList<String>();
        var rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.remove();
            if (!word.contains("=") && !rest.isEmpty() && rest.element().startsWith("=")) {
                word += rest.remove();
            }
            String[] parts = word.split("=", 2);
            OptionSpec option = find(parts[0], command);
            String value = parts.length > 1 ? parts[1] : "";
            if (parts.length == 1 && isFlag(option) && (rest.isEmpty() || !isYesOrNo(rest.element()))) {
                value = "yes";
            } else if (value.isEmpty()) {
                if (rest.isEmpty()) {
                    throw new IllegalArgumentException("the option '" + parts[0] + "' needs a value");
                }
                value = rest.remove();
            }
            arguments.add(option.longestName() + "=" + spelled(value, option));
        }
        return arguments;
    }

    private static OptionSpec find(String key, CommandSpec command) {
        OptionSpec option = command.findOption(
                "--" + key.replaceFirst("^--", "").replace('_', '-').toLowerCase(Locale.ROOT));
        if (option == null) {
            throw new IllegalArgumentException("unknown option '" + key + "'; the options are "
                    + command.options().stream()
                            .map(known -> known.longestName().substring(2).replace('-', '_'))
                            .sorted()
                            .collect(Collectors.joining(", ")));
        }
        return option;
    }

    private static boolean isFlag(OptionSpec option) {
        return option.type() == boolean.class;
    }

    private static boolean isYesOrNo(String value) {
        return YES.contains(value.toLowerCase(Locale.ROOT)) || NO.contains(value.toLowerCase(Locale.ROOT));
    }

    /** Callers write 1 or True where a flag takes true and a switch takes on. */
    private static String spelled(String value, OptionSpec option) {
        if (!isYesOrNo(value) || !(isFlag(option) || option.type().isEnum())) {
            return value;
        }
        boolean yes = YES.contains(value.toLowerCase(Locale.ROOT));
        if (isFlag(option)) {
            return Boolean.toString(yes);
        }
        return yes ? "on" : "off";
    }
}
