package org.puzzlekit.cli.commands;

import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import picocli.AutoComplete;
import picocli.CommandLine;

@CommandLine.Command(
    description = "Print a completion script for bash and zsh.",
    customSynopsis = "source <(puzzlekit completion)")
public final class CompletionCommand implements Command {
  private final CommandLine parser;

  public CompletionCommand(CommandLine parser) {
    this.parser = parser;
  }

  @Override
  public int run(Invocation invocation) {
    invocation.terminal().printDrawn(AutoComplete.bash(parser.getCommandName(), parser));
    return OK;
  }
}
