package org.puzzlekit.format.puz.content;

import org.puzzlekit.api.Option;

/** The options of the reader and the writer. */
public final class PuzOptions {

  public static final Option VERSION =
      Option.choice(
          "version",
          "auto writes 2.0 only for text beyond Windows-1252; 1.3 transliterates it",
          "auto",
          "1.3",
          "2.0");
  public static final Option SHADING =
      Option.choice("shading", "what becomes of shaded and coloured cells", "drop", "circles");
  public static final Option HTML =
      Option.choice("html", "how tags and references in clues are read", "text", "parse");

  private PuzOptions() {}
}
