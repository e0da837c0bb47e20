package org.puzzlekit.format.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Puzzle;

/** Writes pages for the tests. */
final class Pages {
  private Pages() {}

  static byte[] of(PuzzleKit kit, Puzzle... puzzles) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BundleWriter page = kit.openBundle((HtmlFormat) kit.writer("html"), out);
    for (Puzzle puzzle : puzzles) {
      page.add(kit.encode(puzzle, kit.writer("html")));
    }
    page.finish();
    return out.toByteArray();
  }
}
