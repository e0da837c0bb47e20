package org.puzzlekit.format.olsak;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.FlawLocations;
import org.puzzlekit.api.text.LineReader;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;

/** Reads a .g file from top to bottom: comment, colour table, rows, columns, comment. */
final class OlsakReader {
  private static final Pattern PART_NAME =
      Pattern.compile("(?iU)\\W*+(?:the )?(?:rows?|col(?:umn)?s?|end|colou?rs)?\\W*+");
  private static final int MAX_DIGITS = 9;
  private static final int TRIDDLER_EXTRA_COLONS = 3;

  /** The clues after a colon line, one for each line of the file. */
  private record Section(List<List<Block>> clues, long colonLine, boolean closed) {
    String locationOf(int index) {
      return "line " + (colonLine + index + 1);
    }
  }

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
    Section rows = readSection("rows");
    if (!rows.closed) {
      throw FormatException.malformed(
          "the file ends before the colon that opens the columns", lines.location());
    }
    Section columns = readSection("columns");
    String after = readTail();
    context.checkSize(columns.clues.size(), rows.clues.size(), "line " + rows.colonLine);
    if (!columns.closed) {
      reportMissingColon(columns);
    }
    Palette palette = colors.palette();
    Nonogram puzzle =
        Nonogram.builder(rows.clues, columns.clues)
            .palette(palette)
            .attach(new OlsakExtras(tidy(before), after, palette, colors.entries()))
            .build();
    context.accept(
        puzzle,
        new FlawLocations("line " + rows.colonLine).clues(rows::locationOf, columns::locationOf));
  }

  private void readHead() throws IOException {
    boolean inTable = false;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith(":")) {
        keepLabel(line.substring(1));
        return;
      } else if (ClueSyntax.isDirective(line, 't') && !(inTable && ColorTable.isEntry(line))) {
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

  private Section readSection(String noun) throws IOException {
    long colonLine = lines.lineNumber();
    long bound = context.limit(Limit.GRID_SIDE);
    List<List<Block>> clues = new ArrayList<>();
    String line;
    while ((line = lines.readLine()) != null && !line.startsWith(":")) {
      if (clues.size() >= bound) {
        throw Limit.GRID_SIDE.exceeded("there are too many " + noun, bound, lines.location());
      }
      clues.add(clue(line, bound));
    }
    keepLabel(line == null ? "" : line.substring(1));
    return new Section(clues, colonLine, line != null);
  }

  /** The rest of a line that opens a part joins the comment, unless it only names the part. */
  private void keepLabel(String label) {
    if (!PART_NAME.matcher(label.strip()).matches()) {
      before.append("# ").append(label.strip()).append('\n');
    }
  }

  private List<Block> clue(String line, long bound) throws FormatException {
    List<Block> blocks = new ArrayList<>();
    String location = lines.location();
    long cells = 0;
    int at = 0;
    while (at < line.length()) {
      int start = at;
      while (at < line.length() && ClueSyntax.isDigit(line.charAt(at))) {
        at++;
      }
      boolean suffixed =
          at < line.length()
              && !ClueSyntax.isSeparator(line.charAt(at))
              && (line.charAt(at) != ';' || colors.isDeclared(';'));
      if ((at == start && suffixed) || at - start > MAX_DIGITS) {
        String found = line.substring(start, Math.min(line.length(), start + 20));
        throw FormatException.malformed(
            "expected a block's length but found \"" + found + "\"", location);
      }
      int length = at == start ? 0 : Integer.parseInt(line, start, at, 10);
      if (length > 0) {
        if (cells > bound) {
          throw Limit.GRID_SIDE.exceeded("the clue needs too many cells", bound, location);
        }
        cells += length;
        blocks.add(colors.block(length, suffixed ? line.charAt(at) : ColorTable.PLAIN, location));
      }
      at++;
    }
    return List.copyOf(blocks);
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
    return tidy(tail);
  }

  private void reportMissingColon(Section columns) {
    String message = "no colon closes the columns";
    if (columns.clues.get(columns.clues.size() - 1).isEmpty()) {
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
