package org.puzzlekit.format.olsak;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.NonogramClues;
import org.puzzlekit.api.support.NonogramDraft;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.LengthScanner;
import org.puzzlekit.api.text.LineReader;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;

/** Reads a .g file from top to bottom: comment, colour table, rows, columns, comment. */
final class OlsakReader {
  private static final Pattern PART_NAME =
      Pattern.compile("(?iU)\\W*+(?:the )?(?:rows?|col(?:umn)?s?|end|colou?rs)?\\W*+");
  private static final int TRIDDLER_EXTRA_COLONS = 3;

  private final LineReader lines;
  private final ReadContext context;
  private final ColorTable colors;
  private final StringBuilder before = new StringBuilder();

  OlsakReader(InputStream in, ReadContext context) throws IOException {
    this.lines = new LineReader(in, context);
    this.context = context;
    this.colors = new ColorTable(context);
  }

  void read() throws IOException {
    readHead();
    NonogramDraft draft = new NonogramDraft(lines.location(), new Omitted(), context);
    if (!readSection(draft.rows())) {
      throw FormatException.malformed(
          "the file ends before the colon that opens the columns", lines.location());
    }
    boolean closed = readSection(draft.columns());
    OlsakExtras extras =
        new OlsakExtras(tidy(before), readTail(), colors.palette(), colors.entries());
    Nonogram puzzle = draft.toBuilder().palette(extras.palette()).attach(extras).build();
    if (!closed) {
      reportMissingColon(puzzle.columns());
    }
    if (isDoubleSpaced(puzzle)) {
      context.repair(
          "clue-count",
          "every other line is blank and so an empty clue; is the file double-spaced?",
          "");
    }
    context.accept(puzzle, draft.locations());
  }

  private void readHead() throws IOException {
    boolean inTable = false;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith(":")) {
        if (line.matches("(?i):\\W*+col(umn)?s\\W*+")) {
          context.repair(
              "bad-value",
              "the first part is labelled as the columns, but in this format it is always the rows",
              lines.location());
        }
        keepLabel(line.substring(1));
        return;
      } else if (ClueSyntax.isDirective(line, 't')
          && !line.matches("(?i)#t(?!ri)\\p{L}{2}.*")
          && !(inTable && ColorTable.isEntry(line))) {
        throw triddler(lines.location());
      } else if (inTable && ColorTable.isEntry(line)) {
        colors.declare(line, lines.location());
      } else if (ClueSyntax.isDirective(line, 'd')) {
        inTable = true;
        keepLabel(line.replaceFirst("#\\S*", ""));
      } else {
        before.append(line).append('\n');
      }
    }
    throw FormatException.malformed("no line starts with the colon that opens the rows", "");
  }

  /** Reads one clue from each line, and returns whether a colon line closes them. */
  private boolean readSection(NonogramClues clues) throws IOException {
    String line;
    while ((line = lines.readLine()) != null && !line.startsWith(":")) {
      clues.add(clue(line), lines.location());
    }
    keepLabel(line == null ? "" : line.substring(1));
    return line != null;
  }

  /** The rest of a line that opens a part joins the comment, unless it only names the part. */
  private void keepLabel(String label) {
    if (!PART_NAME.matcher(label.strip()).matches()) {
      before.append("# ").append(label.strip()).append('\n');
    }
  }

  private List<Block> clue(String line) throws FormatException {
    List<Block> blocks = new ArrayList<>();
    String location = lines.location();
    LengthScanner numbers = new LengthScanner(line, context.limit(Limit.GRID_SIDE), location);
    while (numbers.next()) {
      char key = numbers.suffix();
      boolean suffixed = !LengthScanner.isSeparator(key) || (key == ';' && colors.isDeclared(key));
      if (numbers.length() > 0) {
        blocks.add(numbers.block(colors.inkOf(suffixed ? key : ColorTable.PLAIN, location)));
      }
    }
    return blocks;
  }

  private String readTail() throws IOException {
    StringBuilder tail = new StringBuilder();
    int furtherSections = 0;
    boolean onlyClues = true;
    boolean hasClue = false;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith(":")) {
        furtherSections += onlyClues && hasClue ? 1 : 0;
        hasClue = false;
      } else {
        long cells = ClueSyntax.cells(line);
        onlyClues &= cells >= 0;
        hasClue |= cells > 0;
      }
      if (furtherSections == TRIDDLER_EXTRA_COLONS) {
        throw triddler(lines.location());
      }
      tail.append(line).append('\n');
    }
    if (furtherSections > 1) {
      context.warning(
          "trailing-data",
          "a second puzzle follows this one, and is only kept as a comment",
          lines.location());
    }
    return tidy(tail);
  }

  /**
   * Where every other row and column is truly empty, no block is longer than one cell. Dots that
   * start with an empty row cannot be told apart.
   */
  private static boolean isDoubleSpaced(Nonogram puzzle) {
    List<List<List<Block>>> parts = List.of(puzzle.rows(), puzzle.columns());
    return parts.stream()
            .allMatch(clues -> clues.size() > 2 && (alternate(clues, 0) || alternate(clues, 1)))
        && puzzle.rows().stream()
            .flatMap(List::stream)
            .anyMatch(block -> block.length() > 1 || puzzle.rows().get(0).isEmpty());
  }

  private static boolean alternate(List<List<Block>> clues, int firstEmpty) {
    return IntStream.range(0, clues.size())
        .allMatch(i -> i % 2 != firstEmpty || clues.get(i).isEmpty());
  }

  private void reportMissingColon(List<List<Block>> columns) {
    String message = "no colon closes the columns";
    if (columns.get(columns.size() - 1).isEmpty()) {
      context.repair(
          "clue-count",
          message + ", so the blank lines that end the file were taken as empty columns",
          lines.location());
    } else {
      context.note("dialect", message, lines.location());
    }
  }

  private static FormatException triddler(String location) {
    return FormatException.unsupported(
        "the puzzle is a triddler, and only rectangular grids are supported", location);
  }

  private static String tidy(StringBuilder comment) {
    // At the start of a file, a NUL would pass for part of a wide encoding.
    String text = comment.toString().replace('\0', ' ').stripTrailing();
    return text.trim().isEmpty() ? "" : text + "\n";
  }
}
