package org.puzzlekit.format.constructors;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.text.GridRows;
import org.puzzlekit.api.text.PlainText;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;

/** Writes version 1, or version 2 if the puzzle has a rebus, a circle or notes. */
final class AcrossTextWriter {
  // Across Lite takes these. The letters, which it takes too, would be read as circles.
  private static final String MARKERS = "1234567890@#$%&+?";

  private final Crossword puzzle;
  private final Context context;
  private final PlainText plain;
  private final Map<String, Character> markers = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();
  private boolean marked;

  private AcrossTextWriter(Crossword puzzle, Context context) {
    this.puzzle = puzzle;
    this.context = context;
    this.plain = new PlainText(context);
  }

  static String write(Crossword puzzle, Context context) throws FormatException {
    return new AcrossTextWriter(puzzle, context).write();
  }

  private String write() throws FormatException {
    List<String> rows = rows();
    List<String> rebuses = new ArrayList<>(marked ? List.of("MARK;") : List.of());
    markers.forEach(
        (answer, marker) ->
            rebuses.add(marker + ":" + answer + ":" + AcrossTextReader.shortForm(answer)));
    Metadata metadata = puzzle.metadata();
    String notes = printable(plain.notesWithInstructions(metadata), "\n").strip();
    text.append(
        rebuses.isEmpty() && notes.isEmpty() ? "<ACROSS PUZZLE>\n" : "<ACROSS PUZZLE V2>\n");
    section("TITLE", List.of(line(metadata.get(Metadata.Field.TITLE))));
    section("AUTHOR", List.of(line(metadata.get(Metadata.Field.AUTHOR))));
    section("COPYRIGHT", List.of(line(metadata.get(Metadata.Field.COPYRIGHT))));
    section("SIZE", List.of(puzzle.width() + "x" + puzzle.height()));
    section("GRID", rows);
    if (!rebuses.isEmpty()) {
      section("REBUS", rebuses);
    }
    section("ACROSS", clues(Direction.ACROSS));
    section("DOWN", clues(Direction.DOWN));
    if (!notes.isEmpty()) {
      section("NOTEPAD", notes.lines().toList());
    }
    return text.toString();
  }

  private void section(String tag, List<String> lines) {
    text.append('<').append(tag).append(">\n");
    lines.forEach(line -> text.append('\t').append(line).append('\n'));
  }

  private List<String> rows() throws FormatException {
    Grid grid = puzzle.grid();
    if (puzzle.isDiagramless() && grid.cells().stream().allMatch(Cell::isOpen)) {
      context.loss(
          "diagramless", "across-text marks a diagramless by its blocks, and this grid has none");
    }
    boolean onlyX =
        grid.cells().stream()
            .allMatch(cell -> !cell.isOpen() || cell.answer().equalsIgnoreCase("X"));
    return GridRows.write(
        grid,
        at -> {
          Cell cell = grid.cell(at);
          int character =
              cell.isOpen() ? character(cell, onlyX) : puzzle.isDiagramless() ? ':' : '.';
          return Character.toString(withCircle(cell, character));
        });
  }

  private int character(Cell cell, boolean onlyX) throws FormatException {
    String answer = cell.answer().replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFEFF]", "");
    if (!answer.equals(cell.answer())) {
      context.loss("answers", "control characters in answers are left out");
    }
    if (answer.isEmpty()) {
      return puzzle.solution() == Crossword.Solution.PRESENT ? '-' : 'X';
    }
    int first = answer.codePointAt(0);
    if (!onlyX && answer.length() == Character.charCount(first) && Character.isLetter(first)) {
      if (Character.toUpperCase(first) != first) {
        context.loss("answers", "the lower-case answers are written in capitals");
      }
      return Character.toUpperCase(first);
    }
    if (!markers.containsKey(answer) && markers.size() == MARKERS.length()) {
      throw FormatException.refused(
          "across-text holds at most "
              + MARKERS.length()
              + " different answers that are not one letter; use ipuz");
    }
    return markers.computeIfAbsent(answer, unused -> MARKERS.charAt(markers.size()));
  }

  private int withCircle(Cell cell, int character) {
    int lower = Character.toLowerCase(character);
    if (!cell.style().isCircled()) {
      return character;
    } else if (lower == character || Character.toUpperCase(lower) != character) {
      context.loss(
          "circles", "across-text circles only a cell that has one letter with a lower case");
      return character;
    }
    marked = true;
    return lower;
  }

  private List<String> clues(Direction direction) {
    List<Entry> entries = puzzle.grid().standardEntries();
    List<Clue> clues = puzzle.standardClues();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).direction() == direction) {
        String line = line(clues.get(i).textWithEnumeration());
        // A space after a real clue tells it from the stand-in.
        lines.add(
            line.isEmpty()
                ? AcrossTextReader.NO_CLUE
                : line.equals(AcrossTextReader.NO_CLUE) ? line + " " : line);
      }
    }
    return lines;
  }

  private String line(Text value) {
    return printable(plain.of(value), " ").strip();
  }

  private String printable(String value, String lineBreak) {
    String whole = value.replace("\r\n", "\n");
    String changed =
        whole
            .replace('\r', '\n')
            .replace("\n", lineBreak)
            .replaceAll("[\\p{Cc}\\p{Cs}\\uFEFF&&[^\n\t]]", "");
    if (!changed.equals(whole)) {
      context.loss(
          "text", "across-text cannot hold control characters, or line breaks outside the notes");
    }
    return changed;
  }
}
