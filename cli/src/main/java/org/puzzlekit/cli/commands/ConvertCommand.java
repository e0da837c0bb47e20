package org.puzzlekit.cli.commands;

import java.io.IOException;
import org.puzzlekit.cli.options.InputOptions;
import org.puzzlekit.cli.options.OutputOptions;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Run;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    description = "Convert puzzles, reporting whatever the new format cannot hold.",
    customSynopsis = "puzzlekit convert INPUT... -o OUTPUT [--to FORMAT[,FORMAT...]] [OPTIONS]",
    sortOptions = false)
public final class ConvertCommand implements Command {
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public int run(Invocation invocation) throws IOException {
    output.requireOutput();
    return output.run(input.batch(invocation), new Run(invocation)).status();
  }
}
