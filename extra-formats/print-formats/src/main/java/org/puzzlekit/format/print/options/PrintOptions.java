package org.puzzlekit.format.print.options;

import org.puzzlekit.api.Option;

/** The options of the three formats. */
public final class PrintOptions {
  public static final Option SOLUTION =
      Option.choice("solution", "fill in the grid", "false", "true");
  public static final Option BLOCKS =
      Option.choice("blocks", "the colour of black squares; grey saves ink", "black", "grey");
  public static final Option PAPER = Option.choice("paper", "the paper size", "a4", "letter");
  public static final Option FONT =
      Option.file("font", "an existing TrueType font to use before the built-in one");
  public static final Option CLUES =
      Option.choice(
          "clues",
          "put the clues beside the grid; auto leaves out a crossword's",
          "auto",
          "true",
          "false");

  private PrintOptions() {}
}
