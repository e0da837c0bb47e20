package org.puzzlekit.format.constructors;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;

/** Turns the sections into a crossword. */
final class AcrossTextReader {
  /**
   * Stands for an empty clue, as other programs pass over a blank line and shift the clues after
   * it.
   */
  static final String NO_CLUE = "(no clue yet)";

  private static final Pattern SIZE = Pattern.compile("(?i)(\\d++) *+[x×] *+(\\d++)");
  private static final Pattern REBUS = Pattern.compile("(?s)(.):(.+):(.?)");

  private final AcrossTextSections sections;
  private final ReadContext context;
  private final Map<String, String> rebuses = new HashMap<>();
  private boolean marked;
  private boolean hashesAreBlocks;

  private AcrossTextReader(AcrossTextSections sections, ReadContext context) {
    this.sections = sections;
    this.context = context;
  }

  static void read(InputStream in, ReadContext context) throws IOException {
    context.accept(new AcrossTextReader(AcrossTextSections.read(in, context), context).read());
  }

  private Crossword read() throws FormatException {
    List<String> rows = sections.values("GRID");
    if (rows.isEmpty()) {
      throw FormatException.malformed(
          "the puzzle has no <GRID>, or it is empty", sections.location("GRID"));
    }
    sections.values("REBUS").forEach(this::readRebus);
    String all = String.join("", rows);
    hashesAreBlocks =
        all.contains("#") && !all.contains(".") && !all.contains(":") && !rebuses.containsKey("#");
    if (hashesAreBlocks) {
      context.note(
          "dialect",
          "# is read as a block, which is normally a full stop",
          sections.location("GRID"));
    }
    String letters = all.replaceAll("[^A-Za-z]", "");
    for (String marker : rebuses.keySet()) {
      letters = letters.replace(marker, "");
    }
    if (!marked && letters.matches(".*(?:[a-z][A-Z]|[A-Z][a-z]).*")) {
      sections.omitted.describe(
          "the lower-case letters, which are circled only after MARK; under <REBUS>");
    }
    // As in a .puz file, a grid of nothing but X has no answers.
    boolean withheld = all.matches(hashesAreBlocks ? "[#Xx]*+" : "[.:Xx]*+");
    CrosswordDraft draft =
        CrosswordDraft.ofRows(
            rows, c -> cell(c, withheld), sections.location("GRID"), sections.omitted, context);
    String stated = String.join(" ", sections.values("SIZE"));
    Matcher size = SIZE.matcher(stated);
    if (size.matches()) {
      draft.compareSize(size.group(1), size.group(2), sections.location("SIZE"));
    } else if (!stated.isEmpty()) {
      context.warning("bad-value", "expected a size such as 15x15", sections.location("SIZE"));
    }
    draft.numberCells();
    readClues("ACROSS", Direction.ACROSS, draft);
    readClues("DOWN", Direction.DOWN, draft);
    Metadata metadata =
        Metadata.builder()
            .title(String.join(" ", sections.values("TITLE")))
            .author(String.join(" ", sections.values("AUTHOR")))
            .copyright(String.join(" ", sections.values("COPYRIGHT")))
            .set(
                Metadata.Field.NOTES,
                String.join("\n", sections.lines("NOTEPAD")).stripTrailing().stripIndent().strip())
            .build();
    return draft.toBuilder()
        .metadata(metadata)
        .diagramless(rows.stream().anyMatch(row -> row.contains(":")))
        .build();
  }

  private void readRebus(String line) {
    Matcher rebus = REBUS.matcher(line);
    if (line.equalsIgnoreCase("MARK;") || line.equalsIgnoreCase("MARK")) {
      marked = true;
    } else if (rebus.matches()) {
      rebuses.put(rebus.group(1), rebus.group(2));
      if (sections.values("GRID").stream().noneMatch(row -> row.contains(rebus.group(1)))) {
        sections.omitted.describe("the rebuses that no cell uses");
      } else if (!rebus.group(3).isEmpty()
          && !rebus.group(3).equalsIgnoreCase(shortForm(rebus.group(2)))) {
        sections.omitted.describe("the short forms of rebuses");
      }
    } else {
      context.warning(
          "bad-value",
          "expected MARK; or a rebus such as 1:STAR:S, but found " + line,
          sections.location("REBUS"));
    }
  }

  /** What a player may type in place of a rebus: its first letter. */
  static String shortForm(String answer) {
    return Character.toString(
        answer
            .toUpperCase(Locale.ROOT)
            .chars()
            .filter(c -> c >= 'A' && c <= 'Z')
            .findFirst()
            .orElse('X'));
  }

  private Cell cell(int c, boolean withheld) {
    if (c == '.' || c == ':' || (c == '#' && hashesAreBlocks)) {
      return Cell.BLOCK;
    }
    String rebus = rebuses.get(Character.toString(c));
    Cell cell =
        rebus != null
            ? Cell.of(rebus)
            : withheld || c == '-' || c == ' '
                ? Cell.EMPTY
                : Cell.of(Character.toString(Character.toUpperCase(c)));
    return marked && Character.toUpperCase(c) != c ? cell.withStyle(CellStyle.CIRCLED) : cell;
  }

  private static boolean areNumbered(List<String> clues, List<Entry> entries) {
    return clues.size() > 1
        && clues.size() == entries.size()
        && IntStream.range(0, clues.size())
            .allMatch(i -> clues.get(i).strip().matches(entries.get(i).label() + "[.):]?\\s.*"));
  }

  /** A blank line is an empty clue only if that gives every entry its clue. */
  private void readClues(String tag, Direction direction, CrosswordDraft draft)
      throws FormatException {
    List<String> all = sections.lines(tag);
    List<String> lines = all.stream().filter(line -> !line.isBlank()).toList();
    int entries = draft.entries(direction).size();
    if (lines.size() < entries
        && all.size() >= entries
        && all.stream().skip(entries).allMatch(String::isBlank)
        && (all.size() == entries || !all.get(entries - 1).isBlank())) {
      lines = all.subList(0, entries);
    } else if (lines.isEmpty() && entries > 0) {
      context.repair(
          "clue-count", "there are no clues under <" + tag + ">", sections.location(tag));
    }
    if (areNumbered(lines, draft.entries(direction))) {
      context.repair(
          "bad-value",
          "each clue starts with its number, which would be shown twice; leave the numbers out",
          sections.location(tag));
    }
    draft.addInOrder(
        direction,
        lines.stream()
            .map(line -> Text.of(line.stripLeading().equals(NO_CLUE) ? "" : line.strip()))
            .toList(),
        sections.location(tag));
  }
}
