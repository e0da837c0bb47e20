package org.puzzlekit.format.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.FlawLocations;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;

/** The clues of all rows, or of all columns, each with its place in the file. */
final class ClueLines {
  private final List<List<Block>> clues = new ArrayList<>();
  private final List<String> locations = new ArrayList<>();
  private final ReadContext context;

  ClueLines(ReadContext context) {
    this.context = context;
  }

  void add(List<Block> clue, String location) throws FormatException {
    context.checkSide("number of lines", Integer.toString(clues.size() + 1), location);
    clues.add(clue);
    locations.add(location);
  }

  /** Hands the nonogram over, so that a flaw is reported at its clue. */
  static void accept(
      ClueLines rows,
      ClueLines columns,
      Omitted omitted,
      UnaryOperator<Nonogram.Builder> finish,
      ReadContext context)
      throws FormatException {
    context.checkSize(columns.clues.size(), rows.clues.size(), "");
    Nonogram.Builder puzzle = finish.apply(Nonogram.builder(rows.clues, columns.clues));
    omitted.attachWith(puzzle::attach);
    context.accept(
        puzzle.build(), new FlawLocations("").clues(rows.locations::get, columns.locations::get));
  }
}
