package org.puzzlekit.format.print;

import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.NonogramFeatures;

/** What the three formats declare alike. */
final class Renderings {
  private Renderings() {}

  /** Starts the description of a format that draws grids, with what shows of our own two kinds. */
  static FormatInfo.Builder describe(String id, String name) {
    return FormatInfo.builder(id, name)
        .kinds(Crossword.KIND, Nonogram.KIND)
        .drawsAnyKind()
        .options(PrintOptions.SOLUTION, PrintOptions.BLOCKS)
        .holds(
            CrosswordFeatures.REBUS,
            CrosswordFeatures.ABSENT_CELLS,
            CrosswordFeatures.CIRCLES,
            CrosswordFeatures.SHADING,
            CrosswordFeatures.CELL_COLORS,
            CrosswordFeatures.TEXT_COLORS,
            CrosswordFeatures.BARS,
            CrosswordFeatures.BORDER_BARS,
            CrosswordFeatures.CAPTIONS,
            CrosswordFeatures.GIVEN_LETTERS,
            CrosswordFeatures.CUSTOM_LABELS,
            CrosswordFeatures.CODED_LABELS,
            CrosswordFeatures.ACROSTIC,
            CrosswordFeatures.FREE_ENTRIES,
            CrosswordFeatures.UNPLACED_CLUES,
            CrosswordFeatures.DIAGRAMLESS,
            NonogramFeatures.COLORS,
            NonogramFeatures.INK_COLOR,
            NonogramFeatures.BACKGROUND_COLOR);
  }
}
