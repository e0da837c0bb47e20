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

  public static final Option SYSTEM_FONTS =
      Option.choice(
          "system-fonts",
          "take characters that the built-in font lacks from installed fonts",
          "true",
          "false");
  public static final Option FIT =
      Option.choice(
          "fit", "page puts each puzzle on one page, in type as small as 6 points", "auto", "page");
  public static final Option TYPE_SIZE =
      Option.matching(
          "type-size",
          "the size of the clues, from 6 to 36 points",
          "POINTS",
          "([6-9]|[12]\\d|3[0-5])(\\.\\d+)?|36(\\.0+)?");
  public static final Option ANSWERS =
      Option.choice("answers", "back adds the solutions after the last puzzle", "none", "back");
  public static final Option TITLE =
      Option.matching(
          "title",
          "start with a page that has this title and the contents",
          "TEXT",
          "(?s).{0,200}");
  public static final Option SHARE =
      Option.choice("share", "let two or four small puzzles share a page", "false", "true");

  private PrintOptions() {}
}
