package org.puzzlekit.format.olsak;

import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.nonogram.Palette;

/**
 * What a .g file held beyond the model.
 *
 * @param before the comment ahead of the clues, with its line ends
 * @param after the comment behind them
 * @param palette the palette as it was read, which the entries describe
 * @param entries by palette index
 */
record OlsakExtras(String before, String after, Palette palette, List<ColorEntry> entries)
    implements Attachment {
  static final OlsakExtras NONE = new OlsakExtras("", "", Palette.BLACK_AND_WHITE, List.of());

  /**
   * A line of the colour table, its shade aside.
   *
   * @param key what marks the colour in clues
   * @param display what the authors' solver prints for it
   * @param triangle two colours with a slash or backslash between them, or empty
   * @param comment the rest of the line
   */
  record ColorEntry(char key, char display, String triangle, String comment) {
    /** A comment of one word is the colour's name. */
    static boolean isName(String comment) {
      return comment.matches("\\p{L}[\\p{L}\\d_-]*+");
    }

    static ColorEntry plain(char key) {
      char display = key == ColorTable.BACKGROUND ? ' ' : key == ColorTable.PLAIN ? '*' : key;
      return new ColorEntry(key, display, "", "");
    }
  }

  @Override
  public boolean isKeptBy(String formatId) {
    return formatId.equals(OlsakFormat.ID);
  }

  @Override
  public List<String> contents() {
    List<String> contents = tableContents();
    if (!before.isEmpty() || !after.isEmpty()) {
      contents.add(0, "the comments");
    }
    return contents;
  }

  /** The part of {@link #contents} that holds only for the palette as it was read. */
  List<String> tableContents() {
    List<String> contents = new ArrayList<>();
    if (entries.stream()
        .anyMatch(entry -> !entry.comment.isEmpty() && !ColorEntry.isName(entry.comment))) {
      contents.add("the comments on the colours");
    }
    if (entries.stream().anyMatch(entry -> !entry.triangle.isEmpty())) {
      contents.add("the shapes and shades of triangle cells");
    }
    return contents;
  }
}
