package org.puzzlekit.cli;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    description = "Print each puzzle's id, which is the same in every format.",
    customSynopsis = "puzzlekit hash INPUT... [--json] [OPTIONS]",
    sortOptions = false)
final class HashCommand implements Command {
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
