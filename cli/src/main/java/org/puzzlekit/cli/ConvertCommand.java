package org.puzzlekit.cli;

import java.io.IOException;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.Summary;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    description = "Convert puzzles, reporting whatever the new format cannot hold.",
    customSynopsis = "puzzlekit convert INPUT... -o OUTPUT [--to FORMAT[,FORMAT...]] [OPTIONS]",
    sortOptions = false)
final class ConvertCommand implements Command {
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public int run(Invocation invocation) throws IOException {
    output.requireOutput();
    Run.Totals totals = output.run(input.batch(invocation), new Run(invocation));
    Summary summary = totals.summary();
    // A script that asks for one file must not go on as if it had it.
    if (totals.status() == OK
        && output.isOneFile(invocation)
        && summary.codes(Severity.NOTE).getOrDefault("other-kind", 0L) == summary.puzzles()) {
      invocation
          .terminal()
          .message(
              "puzzlekit: no puzzle was found that this format takes; puzzlekit formats lists the kinds of each");
      return FAILED;
    }
    return totals.status();
  }
}
