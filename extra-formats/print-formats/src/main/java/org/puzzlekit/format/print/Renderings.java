package org.puzzlekit.format.print;

import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Option;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.NonogramFeatures;

/** What the three formats declare alike. */
final class Renderings {
  static final Option SOLUTION = Option.choice("solution", "fill in the grid", "false", "true");
  static final Option BLOCKS =
      Option.choice("blocks", "the colour of black squares; grey saves ink", "black", "grey");
  static final Option PAPER = Option.choice("paper", "the paper size", "a4", "letter");
  static final Option FONT =
      Option.file("font", "an existing TrueType font to use before the built-in one");

  private Renderings() {}

  /** Starts the description of a format that draws grids. */
  static FormatInfo.Builder describe(String id, String name) {
    return FormatInfo.builder(id, name)
        .kinds(Crossword.KIND, Nonogram.KIND)
        .rendering()
        .options(SOLUTION, BLOCKS)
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
            CrosswordFeatures.FREE_ENTRIES,
            CrosswordFeatures.UNPLACED_CLUES,
            CrosswordFeatures.DIAGRAMLESS,
            NonogramFeatures.COLORS,
            NonogramFeatures.INK_COLOR,
            NonogramFeatures.BACKGROUND_COLOR);
  }
}
