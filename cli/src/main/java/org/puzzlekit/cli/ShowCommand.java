package org.puzzlekit.cli;

import java.io.IOException;
import org.puzzlekit.batch.Result;
import org.puzzlekit.cli.view.CrosswordView;
import org.puzzlekit.cli.view.NonogramView;
import org.puzzlekit.cli.view.Paint;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.nonogram.Nonogram;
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
    return new Run(invocation)
        .printing(result -> show(result, invocation.terminal()))
        .execute(input.batch(invocation))
        .status();
  }

  private void show(Result result, Terminal terminal) {
    Paint paint = new Paint(terminal.has(Terminal.Trait.COLOR));
    Puzzle puzzle = result.puzzle().orElseThrow();
    terminal.printDrawn(first ? "" : "\n");
    first = false;
    if (puzzle instanceof Crossword crossword) {
      terminal.printDrawn(paint.heading(puzzle.metadata(), Run.nameOf(result)));
      terminal.printDrawn(new CrosswordView(crossword, solution, paint).draw());
    } else if (puzzle instanceof Nonogram nonogram) {
      terminal.printDrawn(paint.heading(puzzle.metadata(), Run.nameOf(result)));
      terminal.printDrawn(
          new NonogramView(nonogram, paint).draw(solution ? nonogram.goal().orElse(null) : null));
      if (solution && nonogram.goal().isEmpty()) {
        terminal.println("The file has no goal; puzzlekit solve finds the picture.");
      }
    } else {
      InfoCommand.print(result, terminal);
    }
  }
}
