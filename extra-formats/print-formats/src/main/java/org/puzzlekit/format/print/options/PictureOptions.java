package org.puzzlekit.format.print.options;

import org.puzzlekit.api.Option;

/** How a picture becomes a nonogram. */
public final class PictureOptions {
  public static final Option SIZE =
      Option.matching(
          "size",
          "the cells along the longer side, from 1 to 512",
          "CELLS",
          "[1-9]\\d?|[1-4]\\d\\d|50\\d|51[0-2]");
  public static final Option COLORS =
      Option.matching(
          "colors",
          "the number of inks, from 1 for black and white to 32",
          "INKS",
          "[1-9]|[12]\\d|3[0-2]");
  public static final Option THRESHOLD =
      Option.matching(
          "threshold",
          "the brightness from which a cell is empty, from 1 to 255",
          "BRIGHTNESS",
          "[1-9]\\d?|1\\d\\d|2[0-4]\\d|25[0-5]");
  public static final Option CROP = Option.choice("crop", "cut off empty margins", "false", "true");

  public static final Option BACKGROUND =
      Option.choice(
          "background", "whether the light or the dark parts stay empty", "light", "dark");

  /** What to say about a picture that cannot be taken pixel for pixel. */
  public static final String ADVICE =
      "; to make a nonogram of it, choose its size and inks with the options picture.size=30 and picture.colors=1";

  private PictureOptions() {}
}
