package org.puzzlekit.format.ipuz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.toolkit.json.Json;

/** Builds the {@code puzzle}, {@code solution} and {@code saved} arrays, and their markers. */
final class GridWriter {
  private final Grid grid;
  private final IpuzExtras kept;
  private final Context context;
  private final String block;
  private final Object empty;
  private final boolean answered;
  private final boolean started;

  GridWriter(Grid grid, IpuzExtras kept, Context context) {
    this.grid = grid;
    this.kept = kept;
    this.context = context;
    boolean hasAnswers = false;
    boolean hasGuesses = false;
    boolean clash = false;
    for (Cell cell : grid.cells().toArray(new Cell[0])) {
      hasAnswers |= !cell.answer().isEmpty();
      hasGuesses |= !cell.guess().isEmpty();
      clash |=
          isMarker(cell.answer())
              || cell.hasDownAnswer()
              || isMarker(cell.guess())
              || isMarker(cell.given())
              || isMarker(cell.label())
              || !cell.alternatives().isEmpty();
    }
    answered = hasAnswers;
    started = hasGuesses;
    block = clash ? unusedMarker("#", "■") : "#";
    String emptyMarker = clash ? unusedMarker("0", "_") : "0";
    empty = emptyMarker.equals("0") ? Json.number(0) : emptyMarker;
  }

  private String unusedMarker(String usual, String other) {

    Set<String> used = new HashSet<>();
    for (Cell cell : grid.cells()) {
      Collections.addAll(
          used,
          cell.answer(),
          cell.answer(Direction.DOWN),
          cell.guess(),
          cell.given(),
          cell.label());
      used.addAll(cell.alternatives());
    }
    String marker = usual;
    for (int i = 0; used.contains(marker); i++) {
      marker = i == 0 ? other : other + i;
    }
    return marker;
  }

  private static boolean isMarker(String text) {
    return text.length() == 1 && (text.charAt(0) == '#' || text.charAt(0) == '0');
  }

  void putInto(Map<String, Object> top) {
    top.put("block", block);
    top.put("empty", empty);
    top.put("puzzle", rows(IpuzExtras.Part.LAYOUT));
    if (keeps(IpuzExtras.Part.SOLUTION) || answered) {
      top.put("solution", rows(IpuzExtras.Part.SOLUTION));
    }
    if (keeps(IpuzExtras.Part.SAVED) || started) {
      top.put("saved", rows(IpuzExtras.Part.SAVED));
    }
  }

  private boolean keeps(IpuzExtras.Part part) {
    return kept.cells.entrySet().stream()
        .anyMatch(cell -> cell.getKey().part() == part && !cell.getValue().isEmpty());
  }

  private List<Object> rows(IpuzExtras.Part part) {
    List<Object> rows = new ArrayList<>(grid.height());
    for (int y = 0; y < grid.height(); y++) {
      List<Object> row = new ArrayList<>(grid.width());
      for (int x = 0; x < grid.width(); x++) {
        row.add(part == IpuzExtras.Part.LAYOUT ? layoutCell(x, y) : valueCell(x, y, part));
      }
      rows.add(row);
    }
    return rows;
  }

  private Object layoutCell(int x, int y) {
    Cell cell = grid.cell(x, y);
    Object bare =
        cell.isOpen() && !cell.label().isEmpty() ? HtmlText.writeLabel(cell.label()) : marker(cell);
    if (!cell.isOpen() && !cell.label().isEmpty()) {
      context.loss("custom-labels", "ipuz cannot hold a label on a block or an absent cell");
    }
    if (cell.style().equals(CellStyle.PLAIN) && cell.given().isEmpty() && kept.cells.isEmpty()) {
      return bare;
    }
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("cell", bare);
    if (!cell.given().isEmpty()) {
      members.put("value", checked(cell.given(), "given-letters"));
    }
    Map<String, Object> style = Styles.write(cell.style(), kept.at(x, y, IpuzExtras.Part.STYLE));
    if (!style.isEmpty()) {
      members.put("style", style);
    }
    HtmlText.addKept(kept.at(x, y, IpuzExtras.Part.LAYOUT), members);
    return members.size() == 1 ? bare : members;
  }

  private Object valueCell(int x, int y, IpuzExtras.Part part) {
    Cell cell = grid.cell(x, y);
    boolean solution = part == IpuzExtras.Part.SOLUTION;
    String text = solution ? cell.answer() : cell.guess();
    Object value = text.isEmpty() ? marker(cell) : checked(text, solution ? "answers" : "progress");
    if (solution && !cell.alternatives().isEmpty()) {
      List<Object> values = new ArrayList<>(List.of(value));
      values.addAll(cell.alternatives());
      value = values;
    }
    Map<String, Object> others = kept.at(x, y, part);
    boolean twoWays = solution && cell.hasDownAnswer();
    if (others.isEmpty() && !twoWays) {
      return value;
    }
    Map<String, Object> members = new LinkedHashMap<>(Map.of("value", value));
    members.putAll(others);
    if (twoWays) {
      members.put("Across", value);
      members.put("Down", checked(cell.answer(Direction.DOWN), "down-answers"));
    }
    return members;
  }

  private String checked(String content, String lossCode) {
    if (content.isBlank()) {
      context.loss(lossCode, "in ipuz a cell that holds only white space counts as empty");
    }
    return content;
  }

  private Object marker(Cell cell) {
    return cell.isOpen() ? empty : cell.isBlock() ? block : Json.NULL;
  }
}
