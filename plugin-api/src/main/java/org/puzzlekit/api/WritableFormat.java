package org.puzzlekit.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;

/** A format that can be written. */
public interface WritableFormat extends Format {
  /**
   * Writes a puzzle of one of the declared kinds, the same bytes each time, and leaves the stream
   * open. Features that the format does not declare have been reported or refused already: just
   * leave them out. Report anything else that changes through {@link Context#loss}.
   *
   * @throws FormatException if the result would be a wrong puzzle; what was written is discarded
   */
  void write(Puzzle puzzle, OutputStream out, Context context) throws IOException;

  /**
   * Whether writing keeps a feature of this puzzle. Override only where that differs from {@link
   * FormatInfo#features} for some puzzles, such as those with the format's own attachment.
   */
  default boolean holds(Feature feature, Puzzle puzzle) {
    return info().features().contains(feature);
  }

  /** The extensions that suit a file written with these options, the usual one first. */
  default List<String> extensionsFor(Context context) {
    return info().extensions();
  }
}
