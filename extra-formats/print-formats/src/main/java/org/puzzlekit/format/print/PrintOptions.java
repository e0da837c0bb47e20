package org.puzzlekit.format.print;

import org.puzzlekit.api.Option;

/** The options of the three formats. */
final class PrintOptions {
  static final Option SOLUTION = Option.choice("solution", "fill in the grid", "false", "true");
  static final Option BLOCKS =
      Option.choice("blocks", "the colour of black squares; grey saves ink", "black", "grey");
  static final Option PAPER = Option.choice("paper", "the paper size", "a4", "letter");
  static final Option FONT =
      Option.file("font", "an existing TrueType font to use before the built-in one");
  static final Option CLUES =
      Option.choice(
          "clues",
          "put the clues beside the grid; auto leaves out a crossword's",
          "auto",
          "true",
          "false");

  private PrintOptions() {}
}
