package org.puzzlekit.format.non;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.NonogramFeatures;

/**
 * What a .non file held beyond the model.
 *
 * @param before unknown keys and other lines, each with its line end, to go ahead of the clues
 * @param after lines that followed the clues and cannot be mistaken for any
 * @param contents what those lines are, for reports of loss
 * @param titleKey {@code title}, or the synonym that the file used
 * @param authorKey {@code by}, or the synonym that the file used
 * @param hasBackground whether the file used the one dialect that can colour the background
 */
record NonExtras(
    String before,
    String after,
    List<String> contents,
    String titleKey,
    String authorKey,
    boolean hasBackground)
    implements Attachment {
  static final NonExtras NONE = new NonExtras("", "", List.of(), "title", "by", false);

  static NonExtras of(Puzzle puzzle) {
    return puzzle.attachment(NonExtras.class).orElse(NONE);
  }

  /** Whether this lets the writer keep a feature that the format proper lacks. */
  boolean keeps(Feature feature) {
    return hasBackground && feature.equals(NonogramFeatures.BACKGROUND_COLOR);
  }

  @Override
  public boolean isKeptBy(String formatId) {
    return formatId.equals(NonFormat.ID) || formatId.equals(NonpackFormat.ID);
  }

  /** Collects the lines that the parser does not recognise. */
  static final class Builder {
    private static final int MAX_NAMED_KEYS = 50;
    private static final int MAX_KEY_LENGTH = 40;

    private final StringBuilder before = new StringBuilder(0);
    private final StringBuilder after = new StringBuilder(0);
    private final Set<String> contents = new LinkedHashSet<>();
    final Omitted omitted = new Omitted();
    private String titleKey = NONE.titleKey;
    private String authorKey = NONE.authorKey;
    private boolean withinKey;

    /** Adds a line, whose key is empty unless it starts with a word. */
    void add(String key, String line, boolean followsClues) {
      boolean comment = line.startsWith("#");
      if (!key.isEmpty()) {
        boolean named = contents.size() < MAX_NAMED_KEYS && key.length() <= MAX_KEY_LENGTH;
        contents.add(named ? "the key \"" + key + "\"" : "further keys");
        withinKey = true;
      } else {
        contents.add(comment ? "the comments" : "the lines that are neither keys nor clues");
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

    void spellings(String titleKey, String authorKey) {
      this.titleKey = titleKey;
      this.authorKey = authorKey;
    }

    NonExtras build(boolean hasBackground) {
      return new NonExtras(
          before.toString(),
          after.toString(),
          List.copyOf(contents),
          titleKey,
          authorKey,
          hasBackground);
    }
  }
}
