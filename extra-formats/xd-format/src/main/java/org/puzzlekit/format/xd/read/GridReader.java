package org.puzzlekit.format.xd.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.Letters;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.format.xd.syntax.ClueLine;
import org.puzzlekit.format.xd.syntax.Design;
import org.puzzlekit.format.xd.syntax.Overlay;
import org.puzzlekit.format.xd.syntax.Sections;
import org.puzzlekit.format.xd.syntax.XdExtras;
import org.puzzlekit.format.xd.syntax.XdHeader;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Grid;

/** Reads the grid with its rebus keys, special cells, design and given letters. */
final class GridReader {
  private static final Pattern BETWEEN_PAIRS = Pattern.compile("\\s++|,(?=[^=,\\s]=)");

  private final Sections sections;
  private final XdHeader header;
  private final XdExtras extras;
  private final ReadContext context;
  private final Map<Integer, Set<String>> rebuses = new HashMap<>();
  private final Set<Integer> unmarked = new HashSet<>();

  GridReader(Sections sections, XdHeader header, XdExtras extras, ReadContext context) {
    this.sections = sections;
    this.header = header;
    this.extras = extras;
    this.context = context;
  }

  /** The names of the clues, such as A12, settle what a full stop means. */
  Grid read(ClueLines clues) throws FormatException {
    Set<String> clueNames = clues.names(clue -> true);
    List<NumberedLine> rows = sections.filled(Sections.GRID);
    if (rows.isEmpty()) {
      throw FormatException.malformed(
          "there is no grid; it follows the metadata after two blank lines, or \"## Grid\"", "");
    }
    int width = rows.get(0).width();
    context.checkSize(width, rows.size(), rows.get(0).location());
    for (NumberedLine row : rows) {
      if (row.text().chars().anyMatch(Character::isWhitespace)) {
        throw FormatException.malformed(
            "a grid row was expected, but this line has white space inside", row.location());
      }
      if (row.width() != width) {
        throw FormatException.malformed(
            "this row has " + row.width() + " cells but the grid is " + width + " wide",
            row.location());
      }
    }
    NumberedLine pairs = header.get("rebus");
    BETWEEN_PAIRS.splitAsStream(pairs.text()).forEach(pair -> readRebus(pair, pairs));
    String characters = rows.stream().map(NumberedLine::text).collect(Collectors.joining());
    Stream<Integer> used = characters.codePoints().filter(rebuses::containsKey).boxed();
    if (!rebuses.isEmpty() && used.distinct().count() < rebuses.size()) {
      extras.omitted.describe("the rebuses that no cell uses");
    }
    Design design =
        new Design(sections.filled(Sections.DESIGN), header.get("design").text(), extras, context);
    // Programs that know only a to z leave other letters as they are, in the answers too.
    if (characters.chars().anyMatch(c -> c > 'z')) {
      unmarked.addAll(clues.lowerCaseInAnswers());
      unmarked.removeIf(c -> c <= 'z');
    }
    CellStyle special = special(characters);
    boolean hasBlocks = characters.contains("#") || characters.contains("■");
    boolean stopsAreOpen = hasBlocks || characters.chars().allMatch(c -> c == '.' || c == '_');
    Grid grid = build(characters, width, special, stopsAreOpen, design);
    if (characters.contains(".") && !clueNames.isEmpty()) {
      Grid other = build(characters, width, special, !stopsAreOpen, design);
      grid = misfits(other, clueNames) < misfits(grid, clueNames) ? other : grid;
    }
    return grid.withStandardLabels();
  }

  private static long misfits(Grid grid, Set<String> clueNames) {
    long fitting =
        grid.standardEntries().stream().map(ClueLine::name).filter(clueNames::contains).count();
    return grid.standardEntries().size() + clueNames.size() - 2 * fitting;
  }

  private void readRebus(String pair, NumberedLine line) {
    if (pair.isEmpty()) {
      return;
    }
    int key = pair.codePointAt(0);
    String rest = pair.substring(Character.charCount(key));
    if (rest.length() < 2 || !rest.startsWith("=")) {
      context.warning(
          "bad-value", "a rebus must be KEY=VALUE, with a key of one character", line.location());
      return;
    }
    if (rest.matches("=\\p{L}++;")) {
      context.repair(
          "bad-value",
          "the semicolon in " + pair + " is read as part of the rebus; spaces alone part the pairs",
          line.location());
    }
    int end = rest.length() > 2 && rest.endsWith(",") ? rest.length() - 1 : rest.length();
    rebuses.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(rest.substring(1, end));
  }

  /** What a lower-case letter means. */
  private CellStyle special(String characters) {
    NumberedLine line = header.get("special");
    String kind = line.text().toLowerCase(Locale.ROOT);
    if (kind.contains(" ")) {
      extras.omitted.describe("the further words of Special");
    }
    if (kind.startsWith("shade")) {
      return CellStyle.PLAIN.withShading(true);
    }
    if (!kind.isEmpty()) {
      if (!kind.startsWith("circle")) {
        context.warning(
            "bad-value", "Special must be circle or shaded; circle is assumed", line.location());
      }
      return CellStyle.CIRCLED;
    }
    if (characters.chars().anyMatch(Character::isUpperCase)
        && characters.chars().anyMatch(c -> marksCell(c) && !rebuses.containsKey(c))) {
      context.note(
          "dialect", "no Special key says what lower-case letters mean; they are circled", "");
      return CellStyle.CIRCLED;
    }
    return CellStyle.PLAIN;
  }

  private Grid build(
      String characters, int width, CellStyle special, boolean stopsAreOpen, Design design) {
    Map<Integer, Cell> known = new HashMap<>();
    List<Cell> cells = new ArrayList<>(characters.length());
    characters
        .codePoints()
        .forEach(c -> cells.add(known.computeIfAbsent(c, key -> cell(key, special, stopsAreOpen))));
    design.apply(cells, width);
    Overlay.forEach(
        sections.filled(Sections.START),
        "Start",
        width,
        cells.size() / width,
        context,
        (index, c) -> cells.set(index, cells.get(index).withGiven(Character.toString(c))));
    return Grid.of(width, cells.size() / width, cells);
  }

  private boolean marksCell(int c) {
    return Letters.hasCapital(c) && !unmarked.contains(c);
  }

  private Cell cell(int c, CellStyle special, boolean stopsAreOpen) {
    boolean lowerCase = marksCell(c);
    List<String> values = List.copyOf(rebuses.getOrDefault(c, Set.of()));
    if (!values.isEmpty()) {
      Cell cell = Cell.of(values.get(0)).withAlternatives(values.subList(1, values.size()));
      return lowerCase && !header.get("special").text().isEmpty() ? cell.withStyle(special) : cell;
    }
    return switch (c) {
      case '#', '■' -> Cell.BLOCK;
      case '_' -> Cell.ABSENT;
      case '.' -> stopsAreOpen ? Cell.EMPTY : Cell.BLOCK;
      case '?' -> Cell.EMPTY;
      default ->
          Cell.of(Character.toString(Letters.hasCapital(c) ? Character.toUpperCase(c) : c))
              .withStyle(lowerCase ? special : CellStyle.PLAIN);
    };
  }
}
