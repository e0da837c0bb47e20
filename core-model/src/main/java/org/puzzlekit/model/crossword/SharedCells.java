package org.puzzlekit.model.crossword;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Settles whether a cell in which two entries of a linked clue meet is one letter or two. */
final class SharedCells {
  private static final Pattern ENUMERATION = Pattern.compile("\\((\\d[^()]{0,100})\\)\\s*+$");
  private static final Pattern LENGTH = Pattern.compile("\\b\\d{1,4}\\b(?! ?[wW])");

  private SharedCells() {}

  static List<List<Position>> answerParts(Clue clue) {
    List<List<Position>> entries = clue.entries();
    if (entries.size() < 2) {
      return entries;
    }
    List<List<Position>> parts = new ArrayList<>(entries);
    for (int i = 1; i < parts.size(); i++) {
      List<Position> entry = entries.get(i);
      if (entry.size() > 1 && entry.get(0).equals(Iterables.getLast(entries.get(i - 1), null))) {
        parts.set(i, entry.subList(1, entry.size()));
      }
    }
    List<Position> last = parts.get(parts.size() - 1);
    if (last.size() > 1 && last.get(last.size() - 1).equals(clue.cells().get(0))) {
      parts.set(parts.size() - 1, last.subList(0, last.size() - 1));
    }
    return parts.stream().mapToInt(List::size).sum() == statedLength(clue)
        ? List.copyOf(parts)
        : entries;
  }

  private static int statedLength(Clue clue) {
    String stated = clue.enumeration();
    Matcher inText = ENUMERATION.matcher(clue.text().plain());
    if (stated.isEmpty() && inText.find()) {
      stated = inText.group(1);
    }
    return LENGTH
        .matcher(stated)
        .results()
        .mapToInt(length -> Integer.parseInt(length.group()))
        .sum();
  }
}
