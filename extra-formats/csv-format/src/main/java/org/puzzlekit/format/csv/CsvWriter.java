package org.puzzlekit.format.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;

/** Writes one crossword's rows, as RFC 4180 lays them out. */
final class CsvWriter {
  // Without the byte order mark, Excel takes UTF-8 for the system's legacy encoding.
  static final String HEADER =
      "\uFEFFpuzzle id,title,author,number,direction,clue,answer,source\r\n";

  private static final String FORMULA_STARTS = "=+-@＝＋－＠";
  private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\t\n\r]]");

  // Excel holds 32,767 characters and spills the rest into new rows; one is kept for the guard.
  private static final int MAX_CELL_LENGTH = 32_766;

  private final Context context;

  CsvWriter(Context context) {
    this.context = context;
  }

  byte[] rows(Crossword puzzle) throws FormatException {
    if (puzzle.solution() == Crossword.Solution.LOCKED) {
      context.loss(
          "locked-solution", "the answers are left out because they are locked; unlock it first");
    }
    String credits =
        String.join(
            ",", puzzle.id(), cell(puzzle.metadata().title()), cell(puzzle.metadata().author()));
    // It is no part of the puzzle, so guarding it loses nothing.
    String source = cell(context.source(), message -> {});
    boolean answered = puzzle.solution() == Crossword.Solution.PRESENT;
    long bound = context.limit(Limit.PUZZLE_BYTES);
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    for (ClueList list : puzzle.clueLists()) {
      String direction = cell(directionOf(list));
      for (Clue clue : list.clues()) {
        String row =
            String.join(
                ",",
                credits,
                cell(puzzle.labelOf(clue)),
                direction,
                cell(clue.textWithEnumeration().plain()),
                cell(answered ? puzzle.answerTo(clue) : ""),
                source);
        rows.writeBytes((row + "\r\n").getBytes(UTF_8));
        // Every row repeats the title, so the output can be far larger than the input.
        if (rows.size() > bound) {
          throw Limit.PUZZLE_BYTES.exceeded("the puzzle's rows are too large", bound, "");
        }
      }
    }
    if (rows.size() == 0) {
      context.loss("clue-count", "the puzzle has no clues, so it gets no row");
    }
    return rows.toByteArray();
  }

  private static String directionOf(ClueList list) {
    return switch (list.direction()) {
      case ACROSS -> "Across";
      case DOWN -> "Down";
      case OTHER -> list.heading();
    };
  }

  private String cell(String text) {
    return cell(text, message -> context.loss("text", message));
  }

  private static String cell(String text, Consumer<String> loss) {
    String value = shortened(withoutControls(text, loss), loss);
    if (looksLikeFormula(value)) {
      loss.accept("an apostrophe is put before text that would run as a formula");
      value = "'" + value;
    }
    // Some spreadsheets split at semicolons and tabs too, unless the cell is quoted.
    return value.chars().anyMatch(c -> ",\";\t\r\n".indexOf(c) >= 0)
        ? '"' + value.replace("\"", "\"\"") + '"'
        : value;
  }

  private static String withoutControls(String text, Consumer<String> loss) {
    String clean = UNWRITABLE.matcher(text).replaceAll("\uFFFD");
    if (!clean.equals(text)) {
      loss.accept("control characters are replaced by U+FFFD");
    }
    return clean;
  }

  private static String shortened(String text, Consumer<String> loss) {
    if (text.length() <= MAX_CELL_LENGTH) {
      return text;
    }
    loss.accept("text is cut to the " + MAX_CELL_LENGTH + " characters that a cell holds");
    boolean splitsPair = Character.isLowSurrogate(text.charAt(MAX_CELL_LENGTH));
    return text.substring(0, MAX_CELL_LENGTH - (splitsPair ? 1 : 0));
  }

  // Importers may trim a cell before they look at it.
  private static boolean looksLikeFormula(String text) {
    String trimmed = text.stripLeading();
    return text.startsWith("\t")
        || text.startsWith("\r")
        || (!trimmed.isEmpty() && FORMULA_STARTS.indexOf(trimmed.charAt(0)) >= 0);
  }
}
