package org.puzzlekit.cli;

import java.io.IOException;
import java.util.Map;
import org.puzzlekit.batch.Result;
import org.puzzlekit.cli.view.Paint;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    description = "Draw puzzles in the terminal.",
    customSynopsis = "puzzlekit show INPUT... [--solution] [OPTIONS]",
    sortOptions = false)
final class ShowCommand implements Command {
  @Option(names = "--solution", description = "Show the answers or the picture.")
  boolean solution;

  @Mixin private final InputOptions input = new InputOptions();

  private boolean first = true;

  @Override
  public int run(Invocation invocation) throws IOException {
    Paint paint = new Paint(invocation.terminal().has(Terminal.Trait.COLOR));
    return new Run(invocation)
        .printing(result -> show(result, paint, invocation.terminal()))
        .execute(input.batch(invocation).transform(new Drawing(paint, solution), Map.of()))
        .status();
  }

  private void show(Result result, Paint paint, Terminal terminal) {
    terminal.printDrawn(first ? "" : "\n");
    first = false;
    if (result.transformFacts().get(Drawing.FACT) instanceof String drawing) {
      terminal.printDrawn(
          paint.heading(result.puzzle().orElseThrow().metadata(), Run.nameOf(result)));
      terminal.printDrawn(drawing);
    } else {
      InfoCommand.print(result, terminal);
    }
  }
}
