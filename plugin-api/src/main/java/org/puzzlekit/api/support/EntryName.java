package org.puzzlekit.api.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.model.crossword.Direction;

/**
 * An entry as files and clues name it, such as "3 Down".
 *
 * @param number the label of its first cell
 * @param direction {@link Direction#OTHER} if the name does not say
 */
public record EntryName(String number, Direction direction) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)\\G\\s*+(?:([ad]) ?(\\d{1,9})|(\\d{1,9})(?:[ -]?(across|acr?|down|dn|a|d)(?![a-z]))?)(?!\\d)\\.?\\s*+(?:[,/&+;]|-(?=\\d)|and\\b)?");

  /**
   * The names in a text that holds nothing else, such as {@code 1/3}, {@code 1a, 2d}, {@code A1 D2}
   * or {@code 1 Across and 2 Down}; empty for any other text.
   */
  public static List<EntryName> parseList(String text) {
    List<EntryName> names = new ArrayList<>();
    int end = 0;
    for (Matcher name = NAME.matcher(text); name.find(); end = name.end()) {
      boolean letterFirst = name.group(1) != null;
      String word = Objects.requireNonNullElse(name.group(letterFirst ? 1 : 4), "");
      names.add(new EntryName(name.group(letterFirst ? 2 : 3), directionOf(word)));
    }
    return text.substring(end).isBlank() ? names : List.of();
  }

  private static Direction directionOf(String word) {
    return word.isEmpty()
        ? Direction.OTHER
        : Character.toLowerCase(word.charAt(0)) == 'a' ? Direction.ACROSS : Direction.DOWN;
  }

  /**
   * The direction of a list called Across or Down, in any letter case and in many languages; else
   * {@link Direction#OTHER}.
   */
  public static Direction directionNamed(String heading) {
    // Some readers ask for every clue, and nearly all files are in English.
    return heading.equalsIgnoreCase("across") || heading.equalsIgnoreCase("down")
        ? directionOf(heading)
        : DirectionWords.of(heading);
  }

  /** The name as {@code A3}, {@code D12} or a bare number, which {@link #parseList} reads. */
  @Override
  public String toString() {
    return (direction == Direction.OTHER ? "" : direction.name().substring(0, 1)) + number;
  }
}
