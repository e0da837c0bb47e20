package org.puzzlekit.format.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Locale;
import java.util.zip.DeflaterOutputStream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Metadata.Field;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.toolkit.json.JsonWriter;

/**
 * One puzzle on a page.
 *
 * @param about its kind, size and author, for the list of puzzles
 * @param packed what the player needs: the {@code Puzzle} of types.js as JSON, deflated and in
 *     Base64. That keeps answers from being seen by chance, and users' text from being taken for
 *     markup.
 */
record PageEntry(String id, String title, String about, String packed) {
  // A browser needs an element for each cell.
  private static final int MAX_CELLS = 100_000;

  static PageEntry of(Puzzle puzzle, Context context) throws IOException {
    if ((long) puzzle.width() * puzzle.height() > MAX_CELLS) {
      throw FormatException.refused(
          "a page can have "
              + MAX_CELLS
              + " cells, and the puzzle is "
              + puzzle.width()
              + "x"
              + puzzle.height());
    }
    Metadata metadata = puzzle.metadata();
    Members data =
        puzzle instanceof Crossword crossword
            ? CrosswordData.of(crossword, context)
            : puzzle instanceof Nonogram nonogram
                ? NonogramData.of(nonogram, context)
                : DrawingData.of(puzzle, context);
    Text editor = metadata.get(Field.EDITOR).strip();
    boolean needsRole =
        !editor.isEmpty() && !editor.plain().toLowerCase(Locale.ROOT).startsWith("edit");
    data.put("id", puzzle.id())
        .put("title", metadata.get(Field.TITLE))
        .putTexts(
            "byline",
            metadata.get(Field.AUTHOR),
            needsRole ? Text.builder().append("Edited by ").append(editor).build() : editor,
            metadata.get(Field.PUBLISHER),
            metadata.get(Field.DATE))
        .putTexts(
            "smallPrint",
            metadata.get(Field.COPYRIGHT),
            Text.of(metadata.license().map(License::text).orElse("")));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream deflated = new DeflaterOutputStream(bytes)) {
      JsonWriter.write(data.values, key -> 0, deflated);
    }
    String about =
        puzzle.kind()
            + ", "
            + puzzle.width()
            + "×"
            + puzzle.height()
            + (metadata.author().isEmpty() ? "" : " · " + metadata.author());
    return new PageEntry(
        puzzle.id(),
        metadata.title(),
        about,
        Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }
}
