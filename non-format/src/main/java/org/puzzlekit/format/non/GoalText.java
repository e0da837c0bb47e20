package org.puzzlekit.format.non;

import com.google.common.base.CharMatcher;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.nonogram.Picture;

/** The value of {@code goal}: quoted or bare, on the key's line or on those after it. */
final class GoalText {
  private static final CharMatcher CELL = CharMatcher.forPredicate(Character::isLetterOrDigit);
  private static final Pattern COMMENT = Pattern.compile(" # \\p{L}{2}");

  private final StringBuilder cells = new StringBuilder(0);
  private final NonExtras extras;

  /** The line of the key, or 0. */
  long line;

  private boolean open;
  private boolean quoted;
  private long lettersAndDigits;
  private final Set<Integer> lineLengths = new HashSet<>();

  GoalText(NonExtras extras) {
    this.extras = extras;
  }

  void open(String value, long number, Context context) {
    if (!cells.isEmpty()) {
      context.warning("trailing-data", "a second goal was left out", "line " + number);
      return;
    }
    line = number;
    open = true;
    quoted = false;
    cells.ensureCapacity(value.length());
    append(value);
  }

  void close() {
    open = false;
  }

  /** Takes the line if it goes on with the goal. A size is negative while it is unknown. */
  boolean continueWith(String text, int width, int height) {
    if (open && !quoted) {
      char first = text.charAt(0);
      boolean full = width > 0 && height > 0 && lettersAndDigits >= (long) width * height;
      boolean isRow = text.length() == width && text.indexOf(' ') < 0;
      open = !full && (KeyLine.isDigit(first) || first == '"' || first == '|' || isRow);
    }
    if (!open) {
      return false;
    }
    int before = cells.length();
    append(text);
    lineLengths.add(cells.length() - before);
    return true;
  }

  private void append(String escaped) {
    String text = escaped.indexOf('&') < 0 ? escaped : Html.unescape(escaped);
    for (int i = 0; i < text.length() && open; i++) {
      char c = text.charAt(i);
      if (c == '"') {
        open = !quoted;
        quoted = true;
        extras.addComment(open ? "" : KeyLine.trim(text.substring(i + 1)));
      } else if (!quoted
          && i > 0
          && text.startsWith(" # ", i)
          && COMMENT.matcher(text).region(i, text.length()).lookingAt()) {
        extras.addComment(text.substring(i + 1));
        return;
      } else if (!KeyLine.isSpace(c)) {
        cells.append(c);
        lettersAndDigits += Character.isLetterOrDigit(c) ? 1 : 0;
      }
    }
  }

  /** Null if there is no goal, or, with a warning, none of this size. */
  @Nullable Picture picture(int width, int height, Inks inks, Context context)
      throws FormatException {
    if (cells.isEmpty()) {
      return null;
    }
    long needed = (long) width * height;
    // One dialect fills a cell for any character, the other skips what stands between cells.
    if (cells.length() != needed && lettersAndDigits == needed) {
      cells.replace(0, cells.length(), CELL.retainFrom(cells));
    }
    if (cells.length() != needed) {
      String grid = width + "x" + height + " grid has " + needed;
      context.warning(
          "size-mismatch",
          "the goal has " + cells.length() + " cells but the " + grid + "; it was left out",
          "line " + line);
      return null;
    }
    lineLengths.remove(0);
    if (width != height && width > 1 && lineLengths.equals(Set.of(height))) {
      context.warning(
          "size-mismatch",
          "the goal's lines are as long as the height, not the width; are the two swapped?",
          "line " + line);
    }
    char blank = cells.indexOf("0") < 0 ? '.' : '0';
    byte[] colors = new byte[cells.length()];
    char last = blank;
    int lastColor = 0;
    for (int i = 0; i < colors.length; i++) {
      char cell = cells.charAt(i);
      if (cell != blank && cell != last) {
        last = cell;
        lastColor = inks.ofGoalCell(cell, line);
      }
      colors[i] = cell == blank ? 0 : (byte) lastColor;
    }
    if (colors[0] != 0
        && IntStream.range(0, colors.length).allMatch(i -> colors[i] == colors[0])
        && cells.chars().anyMatch(c -> c != cells.charAt(0))) {
      context.repair(
          "bad-value",
          "the goal has several symbols, but all of them fill a cell; an empty cell is 0",
          "line " + line);
    }
    return Picture.of(width, height, (x, y) -> Byte.toUnsignedInt(colors[y * width + x]));
  }
}
