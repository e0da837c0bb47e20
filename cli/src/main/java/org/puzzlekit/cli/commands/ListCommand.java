package org.puzzlekit.cli.commands;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.puzzlekit.batch.Result;
import org.puzzlekit.cli.options.InputOptions;
import org.puzzlekit.cli.options.JsonOption;
import org.puzzlekit.cli.run.Command;
import org.puzzlekit.cli.run.Invocation;
import org.puzzlekit.cli.run.Run;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    description = "List puzzles, one a line: format, size, date, title, author and source.",
    customSynopsis = "puzzlekit list INPUT... [--where CONDITION] [--json] [OPTIONS]",
    sortOptions = false)
public final class ListCommand implements Command {
  private static final List<Integer> MOST_WIDTHS = List.of(11, 9, 10, 48, 32);

  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  public int run(Invocation invocation) throws IOException {
    AlignedRows rows = new AlignedRows(MOST_WIDTHS, invocation.terminal()::println);
    return new Run(invocation)
        .json(json.wanted)
        .withKeys(result -> result.puzzle().map(Puzzle::facts).orElse(Map.of()))
        .printing(result -> rows.add(cellsOf(result)))
        .ending(rows::finish)
        .execute(input.batch(invocation))
        .status();
  }

  private static List<String> cellsOf(Result result) {
    Puzzle puzzle = result.puzzle().orElseThrow();
    Metadata metadata = puzzle.metadata();
    return List.of(
        result.format().orElseThrow(),
        puzzle.width() + "x" + puzzle.height(),
        metadata.date().map(LocalDate::toString).orElse(""),
        metadata.title(),
        metadata.author(),
        Run.nameOf(result));
  }
}
