package org.puzzlekit.cli.commands;

import java.io.IOException;
import org.puzzlekit.cli.options.InputOptions;
import org.puzzlekit.cli.options.JsonOption;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Run;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    description = "Print each puzzle's id, which is the same in every format.",
    customSynopsis = "puzzlekit hash INPUT... [--json] [OPTIONS]",
    sortOptions = false)
public final class HashCommand implements Command {
  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public int run(Invocation invocation) throws IOException {
    return new Run(invocation)
        .json(json.wanted)
        .printing(
            result ->
                invocation
                    .terminal()
                    .println(result.puzzle().orElseThrow().id() + "  " + result.source()))
        .execute(input.batch(invocation))
        .status();
  }
}
