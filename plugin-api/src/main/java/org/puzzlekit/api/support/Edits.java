package org.puzzlekit.api.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Position;

/**
 * What has changed in a crossword since it was read, so that a writer knows which extras are stale.
 */
public final class Edits {
  private final Crossword original;
  private final Crossword current;

  private Edits(Crossword original, Crossword current) {
    this.original = original;
    this.current = current;
  }

  /** Compares the puzzle that a reader kept in its extras with the one that is to be written. */
  public static Edits between(Crossword original, Crossword current) {
    return new Edits(original, current);
  }

  /** Whether anything has changed. */
  public boolean any() {
    return !original.equals(current);
  }

  /** Whether the grid has another size, so that positions mean other cells. */
  public boolean resized() {
    return original.width() != current.width() || original.height() != current.height();
  }

  /** Whether the grid has another size, or other standard entries. */
  public boolean reshaped() {
    return !original.grid().equals(current.grid())
        && (resized() || !entries(original).equals(entries(current)));
  }

  /** Whether any cell has another answer. */
  public boolean answersChanged() {
    return !original.grid().equals(current.grid()) && !answers(original).equals(answers(current));
  }

  /** Whether clues have been added, removed, moved, relabelled or linked otherwise. */
  public boolean cluesRearranged() {
    return resized()
        || (!original.clueLists().equals(current.clueLists())
            && !outline(original).equals(outline(current)));
  }

  private static List<List<Position>> entries(Crossword puzzle) {
    return puzzle.grid().standardEntries().stream().map(Entry::cells).toList();
  }

  private static List<List<Object>> answers(Crossword puzzle) {
    return puzzle.grid().cells().stream()
        .map(cell -> List.<Object>of(cell.answerToShow(), cell.alternatives()))
        .toList();
  }

  private static List<Object> outline(Crossword puzzle) {
    List<Object> outline = new ArrayList<>();
    for (ClueList list : puzzle.clueLists()) {
      outline.add(list.direction());
      list.clues()
          .forEach(
              clue ->
                  Collections.addAll(outline, clue.label(), clue.cells(), clue.continuations()));
    }
    return outline;
  }
}
