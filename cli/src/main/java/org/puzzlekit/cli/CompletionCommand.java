package org.puzzlekit.cli;

import picocli.AutoComplete;
import picocli.CommandLine;

@CommandLine.Command(
    description = "Print a completion script for bash and zsh.",
    customSynopsis = "source <(puzzlekit completion)")
final class CompletionCommand implements Command {
  private final CommandLine parser;

  CompletionCommand(CommandLine parser) {
    this.parser = parser;
  }

  @Override
  public int run(Invocation invocation) {
    invocation.terminal().printDrawn(AutoComplete.bash(parser.getCommandName(), parser));
    return OK;
  }
}
