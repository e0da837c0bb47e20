package org.puzzlekit.format.xd.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.AnswerFiller;
import org.puzzlekit.api.support.Letters;
import org.puzzlekit.format.xd.syntax.ClueLine;
import org.puzzlekit.format.xd.syntax.ClueParts;
import org.puzzlekit.format.xd.syntax.MarkupWriter;
import org.puzzlekit.format.xd.syntax.XdExtras;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Writes the clue lines, with their answers and keys. */
public final class ClueWriter {
  private final Crossword puzzle;
  private final Grid grid;
  private final MarkupWriter markup;
  private final Context context;
  private final boolean hasAlternatives;
  final boolean hasBackslash;
  private final Map<List<Position>, Entry> entries = new HashMap<>();

  /** Takes the grid with its answers as the file has them. */
  ClueWriter(Crossword puzzle, Grid grid, MarkupWriter markup, Context context) {
    this.puzzle = puzzle;
    this.grid = grid;
    this.markup = markup;
    this.context = context;
    hasAlternatives = grid.cells().stream().anyMatch(cell -> !cell.alternatives().isEmpty());
    hasBackslash =
        puzzle.clues().stream()
            .anyMatch(clue -> clue.textWithEnumeration().plain().indexOf('\\') >= 0);
    grid.standardEntries().forEach(entry -> entries.put(entry.cells(), entry));
  }

  /** Whether every clue is on a standard entry, and an entry's clues are all in one list. */
  public static boolean canNameAllEntries(Crossword puzzle) {
    Set<List<Position>> free =
        puzzle.grid().standardEntries().stream()
            .map(Entry::cells)
            .collect(Collectors.toCollection(HashSet::new));
    return puzzle.clueLists().stream()
        .flatMap(list -> list.clues().stream().map(Clue::cells).distinct())
        .allMatch(cells -> cells.isEmpty() || free.remove(cells));
  }

  /** The two maps are those of {@link XdExtras}, where they still apply. */
  String write(Map<String, String> written, Map<String, List<String>> fields) {
    Map<List<Position>, List<Clue>> clues =
        puzzle.clues().stream().collect(Collectors.groupingBy(Clue::cells));
    // Either of these tells a reader that a lone backslash is no line break.
    Predicate<Clue> escaped =
        clue -> markup.needsEscapes(clue.textWithEnumeration(), mayEndLikeAnAnswer(clue));
    boolean version4 = hasBackslash || puzzle.clues().stream().anyMatch(escaped);
    StringBuilder across = new StringBuilder();
    StringBuilder down = new StringBuilder();
    for (Entry entry : puzzle.clueLists().isEmpty() ? List.<Entry>of() : grid.standardEntries()) {
      StringBuilder list = entry.direction() == Direction.ACROSS ? across : down;
      List<Clue> own = clues.getOrDefault(entry.cells(), List.of(entry.clue(Text.EMPTY)));
      List<String> readings = answers(entry);
      for (int i = 0; i < own.size(); i++) {
        String slot = XdExtras.slot(entry, i);
        Text wording = own.get(i).textWithEnumeration().strip();
        list.append(ClueLine.name(entry)).append(". ");
        list.append(markup.clue(wording, slot, mayEndLikeAnAnswer(own.get(i)), version4));
        // Several clues for an entry take one of its readings each.
        List<String> answers =
            own.size() == 1 ? readings : List.of(readings.get(i % readings.size()));
        for (int a = 0; a < answers.size(); a++) {
          list.append(ClueParts.TILDE)
              .append(a == 0 ? written.getOrDefault(slot, answers.get(a)) : answers.get(a));
        }
        list.append('\n');
        List<String> keys = keys(own.get(i), slot);
        keys.addAll(fields.getOrDefault(slot, List.of()));
        for (String key : keys) {
          list.append(ClueLine.name(entry)).append(" ^").append(key).append('\n');
        }
      }
    }
    return (across + "\n" + down).strip();
  }

  /**
   * Readers end the text at the last tilde, unless what follows an earlier one fits the grid too.
   */
  private boolean mayEndLikeAnAnswer(Clue clue) {
    String text = clue.textWithEnumeration().plain();
    if (text.indexOf('~') < 0) {
      return false;
    }
    String end = Letters.of(text.substring(text.lastIndexOf('~')));
    return !clue.continuations().isEmpty()
        || end.equalsIgnoreCase(grid.answer(clue.cells()))
        || clue.cells().stream()
            .map(grid::cell)
            .anyMatch(
                cell ->
                    !cell.alternatives().isEmpty() || !cell.answerToShow().matches("[\\p{L}\\d]+"));
  }

  private List<String> keys(Clue clue, String slot) {
    List<String> keys = new ArrayList<>();
    addNames(ClueLine.CONTINUED, clue.continuations(), CrosswordFeatures.LINKED_CLUES, keys);
    addNames("Refs", clue.references(), CrosswordFeatures.REFERENCES, keys);
    for (int i = 0; i < clue.hints().size(); i++) {
      keys.add("Hint: " + markup.field(clue.hints().get(i).strip(), slot + "hint" + i));
    }
    if (!clue.explanation().isEmpty()) {
      keys.add("Explanation: " + markup.field(clue.explanation().strip(), slot + "explanation"));
    }
    return keys;
  }

  private void addNames(
      String key, List<List<Position>> targets, Feature feature, List<String> keys) {
    if (!entries.keySet().containsAll(targets)) {
      context.loss(feature.code(), "xd can only point to entries that have a standard number");
    } else if (!targets.isEmpty()) {
      keys.add(
          targets.stream()
              .map(cells -> ClueLine.name(Objects.requireNonNull(entries.get(cells))))
              .collect(Collectors.joining(" ", key + ": ", "")));
    }
  }

  /**
   * The answer, then its reading with each cell's first alternative, and so on. An unknown cell is
   * a question mark.
   */
  private List<String> answers(Entry entry) {
    List<Cell> cells =
        hasAlternatives ? entry.cells().stream().map(grid::cell).toList() : List.of();
    if (cells.isEmpty() || cells.stream().anyMatch(cell -> cell.answer().isEmpty())) {
      return List.of(grid.answer(entry.cells()));
    }
    List<String> answers = new ArrayList<>(List.of(grid.answer(entry.cells())));
    int most = cells.stream().mapToInt(cell -> cell.alternatives().size()).max().orElse(0);
    for (int i = 0; i < Math.min(most, AnswerFiller.MAX_READINGS - 1); i++) {
      StringBuilder answer = new StringBuilder();
      for (Cell cell : cells) {
        answer.append(
            i < cell.alternatives().size()
                ? cell.alternatives().get(i)
                : cell.answer(entry.direction()));
      }
      answers.add(answer.toString());
    }
    return answers.stream().distinct().toList();
  }
}
