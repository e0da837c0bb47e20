package org.puzzlekit.api;

import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.model.Puzzle;

/** Support that lets every format which draws, such as PDF, SVG and PNG, take a kind of puzzle. */
public interface DrawableKind extends KindSupport {
  /**
   * Describes the puzzle's look. Report through {@link Context#loss} what was asked for and cannot
   * be drawn, such as a solution that the puzzle lacks.
   *
   * @throws FormatException if the drawing would be a wrong puzzle
   */
  Drawing draw(Puzzle puzzle, DrawOptions options, Context context) throws FormatException;
}
