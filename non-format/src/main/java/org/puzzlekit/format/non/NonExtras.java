package org.puzzlekit.format.non;

import org.puzzlekit.api.support.Extras;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.NonogramFeatures;

/** What a .non file holds beyond the model. The reader fills it; after that it does not change. */
final class NonExtras extends Extras {
  static final NonExtras NONE = new NonExtras();
  private static final int MAX_KEY_LENGTH = 40;

  /** Unknown keys and other lines, each with its line end, to go ahead of the clues. */
  final StringBuilder before = new StringBuilder(0);

  /** Lines that followed the clues and cannot be mistaken for any. */
  final StringBuilder after = new StringBuilder(0);

  final Omitted omitted = new Omitted();

  // A file may use the synonyms "name" and "author".
  String titleKey = "title";
  String authorKey = "by";

  /** Whether the file used the one dialect that can colour the background. */
  boolean hasBackground;

  private boolean withinKey;

  NonExtras() {
    super(NonFormat.ID, NonpackFormat.ID);
  }

  static NonExtras of(Puzzle puzzle) {
    return puzzle.attachment(NonExtras.class).orElse(NONE);
  }

  /** Whether this lets the writer keep a feature that the format proper lacks. */
  boolean keeps(Feature feature) {
    return hasBackground && feature.equals(NonogramFeatures.BACKGROUND_COLOR);
  }

  boolean isEmpty() {
    return contents().isEmpty()
        && !hasBackground
        && titleKey.equals(NONE.titleKey)
        && authorKey.equals(NONE.authorKey);
  }

  /** Adds a line, whose key is empty unless it starts with a word. */
  void add(String key, String line, boolean followsClues) {
    if (!key.isEmpty()) {
      describe(key.length() <= MAX_KEY_LENGTH ? "the key \"" + key + "\"" : "further keys");
      withinKey = true;
    } else {
      describe(line.startsWith("#") ? "the comments" : "the lines that are neither keys nor clues");
    }
    boolean last = followsClues && !withinKey && !KeyLine.isDigit(line.charAt(0));
    // At the start of a file, a NUL would pass for part of a wide encoding.
    (last ? after : before).append(line.replace('\0', ' ')).append('\n');
  }

  /** Keeps what follows a value on its line, if anything does, as a comment line. */
  void addComment(String rest) {
    if (!rest.isEmpty() && !rest.equals(",") && !rest.equals(";")) {
      add("", rest.startsWith("#") ? rest : "# " + rest, false);
    }
  }

  /** Ends the value of an unknown key, which may run over several lines as {@code saved} does. */
  void endKey() {
    withinKey = false;
  }
}
