package org.puzzlekit.format.xd.syntax;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;

/**
 * A line such as {@code A12. Pet ~ CAT} or, with a key, {@code A12 ^Hint: It purrs}.
 *
 * @param list the letter before the number, in capitals, or empty
 * @param further the other entries of a linked clue, as in {@code A1/3}; usually empty
 * @param rest what follows the full stop or the key's colon
 */
public record ClueLine(
    NumberedLine line, String list, int number, String further, String key, String rest) {
  /** The key that lists the further entries of a linked clue. */
  public static final String CONTINUED = "Continued";

  private static final Pattern START =
      Pattern.compile(
          "([A-Za-z]?)(\\d{1,9})((?:[adAD]? ?[,/&] ?[adAD]?\\d{1,9}){1,30}[adAD]?)?(?:\\.? ?\\^([^:\\s][^:]{0,80}):|\\.)");

  private static final Pattern FIRST_DIVIDER = Pattern.compile("^[adAD]? ?[,/&]");

  public static Optional<ClueLine> parse(NumberedLine line) {
    Matcher start = START.matcher(line.text());
    if (!start.lookingAt()) {
      return Optional.empty();
    }
    String rest = line.text().substring(start.end());
    String key = Objects.requireNonNullElse(start.group(4), "").strip();
    String further = Objects.requireNonNullElse(start.group(3), "");
    int labelEnd = start.end(2) + further.length();
    if (!key.isEmpty() && line.text().charAt(labelEnd) == '.' && line.text().contains(" ~ ")) {
      // A clue whose text happens to start with a caret.
      key = "";
      rest = line.text().substring(labelEnd + 1);
    }
    return Optional.of(
        new ClueLine(
            line,
            start.group(1).toUpperCase(Locale.ROOT),
            Integer.parseInt(start.group(2)),
            further.isEmpty() ? "" : FIRST_DIVIDER.matcher(further).replaceFirst(""),
            key,
            rest));
  }

  public String name() {
    return list + number;
  }

  public static String name(Entry entry) {
    return letter(entry) + entry.number();
  }

  public static Direction directionOf(String letter) {
    return letter.equals("A")
        ? Direction.ACROSS
        : letter.equals("D") ? Direction.DOWN : Direction.OTHER;
  }

  public static String letter(Entry entry) {
    return entry.direction() == Direction.ACROSS ? "A" : "D";
  }
}
