package org.centralpath.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Prints a completion script for bash or zsh.",
        footer = {"%nExample:", "  source <(centralpath generate-completion)"})
final class CompletionCommand extends Verb {
    @Override
    void run() {
        console.out().print(AutoComplete.bash("centralpath", Main.commands(name -> true)));
    }
}
