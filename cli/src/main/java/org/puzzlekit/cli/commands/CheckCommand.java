package org.puzzlekit.cli.commands;

import java.io.IOException;
import org.puzzlekit.cli.options.InputOptions;
import org.puzzlekit.cli.options.JsonOption;
import org.puzzlekit.cli.options.TimeoutOption;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    description =
        "Validate puzzles and run a setter's checks; the exit status is 1 if any draws a warning.",
    customSynopsis = "puzzlekit check INPUT... [--json] [--timeout SECONDS] [OPTIONS]",
    sortOptions = false)
public final class CheckCommand implements Command {
  @Mixin private final TimeoutOption timeout = new TimeoutOption();
  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public int run(Invocation invocation) throws IOException {
    return ValidateCommand.validate(
        input.batch(invocation).check(timeout.duration()), json.wanted, invocation);
  }
}
