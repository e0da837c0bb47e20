package org.puzzlekit.cli;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    description =
        "Validate puzzles and run a setter's checks; the exit status is 1 if any draws a warning.",
    customSynopsis = "puzzlekit check INPUT... [--json] [--timeout SECONDS] [OPTIONS]",
    sortOptions = false)
final class CheckCommand implements Command {
  @Mixin private final TimeoutOption timeout = new TimeoutOption();
  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public int run(Invocation invocation) throws IOException {
    return ValidateCommand.validate(
        input.batch(invocation).check(timeout.duration()), json.wanted, invocation);
  }
}
