package org.puzzlekit.format.numbers;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.NonogramClues;
import org.puzzlekit.api.support.NonogramDraft;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.TitleLines;
import org.puzzlekit.format.numbers.NumberText.Line;

/** Reads any of the layouts, letting the sums decide where the header cannot be right. */
final class NumberReader {
  private NumberReader() {}

  static void read(NumberDialect dialect, String content, ReadContext context)
      throws FormatException {
    Omitted omitted = new Omitted();
    NumberText text =
        new NumberText(
            TitleLines.blank(content, NumberText::startsPuzzle, omitted, context),
            context.limit(Limit.GRID_SIDE));
    String header = "line " + text.headerLine;
    if (text.sizes.size() < 2) {
      throw text.stop != null
          ? text.stop
          : FormatException.malformed("the file ends before the grid's size", header);
    }
    // A detector cannot see the divider of a large .mk file, and so takes it for .nin.
    boolean heightFirst = dialect.heightFirst || text.isDividedLikeMk();
    context.checkSize(text.width(heightFirst), text.height(heightFirst), header);
    LineAssignment grid = arrange(text, heightFirst, context);
    if (grid.missing() > 0) {
      context.repair(
          "clue-count",
          mismatch(text, heightFirst) + "; the missing ones were taken as empty",
          header);
    }
    if (!grid.surplus().isEmpty()) {
      context.warning(
          "trailing-data",
          "the puzzle is complete, so the %s further lines of numbers were left out"
              .formatted(grid.surplus().size()),
          "line " + grid.surplus().get(0).number());
    }
    if (text.stop != null) {
      context.warning(
          "trailing-data",
          "the puzzle is complete, so the rest of the file was left out",
          text.stop.diagnostic().location());
    }
    if (text.hasRemarks) {
      omitted.describe("the comments");
    }
    NonogramDraft draft = new NonogramDraft(header, omitted, context);
    copy(grid.rows(), draft.rows());
    copy(grid.columns(), draft.columns());
    context.accept(draft.toBuilder().build(), draft.locations());
  }

  private static LineAssignment arrange(NumberText text, boolean heightFirst, Context context)
      throws FormatException {
    String header = "line " + text.headerLine;
    LineAssignment stated = LineAssignment.of(text, heightFirst);
    if (isTrusted(stated, text)) {
      return requireNonNull(stated);
    }
    // With the right number of lines the clues are what was meant, even if they are flawed.
    boolean counted = stated != null && stated.isExact() && text.stop == null;
    LineAssignment swapped = LineAssignment.of(text, !heightFirst);
    if (isTrusted(swapped, text) && (!counted || requireNonNull(swapped).isExact())) {
      context.repair(
          "size-mismatch",
          "the clues add up only with the width and the height swapped, so they were",
          header);
      return requireNonNull(swapped);
    }
    if (counted) {
      return requireNonNull(stated);
    }
    throw text.stop != null
        ? text.stop
        : FormatException.malformed(mismatch(text, heightFirst), header);
  }

  private static boolean isTrusted(@Nullable LineAssignment grid, NumberText text) {
    return grid != null
        && grid.isSound()
        && (grid.missing() == 0 || (text.stop == null && LineAssignment.cells(grid.rows()) > 0));
  }

  private static String mismatch(NumberText text, boolean heightFirst) {
    int height = text.height(heightFirst);
    int width = text.width(heightFirst);
    int total = NumberText.countClues(text.lines);
    String found = String.valueOf(total);
    if (text.divider != NumberText.NO_DIVIDER) {
      int rows = NumberText.countClues(text.lines.subList(0, text.divider));
      found = rows + " and " + (total - rows);
    }
    return "the header calls for %s row and %s column clues but the file has %s"
        .formatted(height, width, found);
  }

  private static void copy(List<Line> lines, NonogramClues clues) throws FormatException {
    for (Line line : lines) {
      clues.add(line.blocks(), "line " + line.number());
    }
  }
}
