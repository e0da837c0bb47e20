package org.puzzlekit.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/**
 * What the puzzles in a file hold, as lines that start with the puzzle's number. It avoids the
 * model's {@code toString}, which may be reworded. Pinned releases hold these lines, so describe
 * anything new on a line of its own.
 */
final class Contents {
  private final List<String> lines = new ArrayList<>();
  private int number;

  private Contents() {}

  static List<String> of(Path file) throws IOException {
    Contents contents = new Contents();
    Batch.builder(PuzzleKit.discover())
        .input(file)
        .build()
        .run(result -> result.puzzle().ifPresent(contents::addPuzzle));
    return contents.lines;
  }

  private void add(String what, String value) {
    if (!value.isEmpty()) {
      lines.add(number + " " + what + ": " + value.replace("\n", "\\n").replace("\r", "\\r"));
    }
  }

  private void addPuzzle(Puzzle puzzle) {
    number++;
    add("id", puzzle.id());
    for (Metadata.Field field : Metadata.Field.values()) {
      add(field.feature().code(), text(puzzle.metadata().get(field)));
    }
    puzzle.metadata().license().ifPresent(license -> add("license", license.text()));
    if (puzzle instanceof Crossword crossword) {
      addCrossword(crossword);
    } else if (puzzle instanceof Nonogram nonogram) {
      addNonogram(nonogram);
    }
  }

  private void addCrossword(Crossword crossword) {
    for (int y = 0; y < crossword.height(); y++) {
      StringJoiner row = new StringJoiner(" | ");
      for (int x = 0; x < crossword.width(); x++) {
        row.add(cell(crossword.grid().cell(x, y)));
      }
      add("row " + (y + 1), row.toString());
    }
    for (ClueList list : crossword.clueLists()) {
      for (Clue clue : list.clues()) {
        String name = list.heading() + " " + clue.label();
        add(name, text(clue.text()));
        add(
            name + " cells",
            clue.cells().stream().map(at -> at.x() + "," + at.y()).collect(joining(" ")));
        add(name + " enumeration", clue.enumeration());
        add(name + " explanation", text(clue.explanation()));
      }
    }
  }

  private void addNonogram(Nonogram nonogram) {
    for (int color = 0; color <= nonogram.palette().inkCount(); color++) {
      add("color " + color, nonogram.palette().get(color).shade().map(Rgb::hex).orElse("none"));
    }
    add("rows", clues(nonogram.rows()));
    add("columns", clues(nonogram.columns()));
    nonogram.goal().ifPresent(this::addGoal);
  }

  private void addGoal(Picture goal) {
    StringJoiner rows = new StringJoiner(" ");
    for (int y = 0; y < goal.height(); y++) {
      int row = y;
      rows.add(
          IntStream.range(0, goal.width())
              .mapToObj(x -> Integer.toString(goal.color(x, row)))
              .collect(joining()));
    }
    add("goal", rows.toString());
  }

  private static String clues(List<List<Block>> clues) {
    StringJoiner lines = new StringJoiner(" | ", "| ", " |");
    for (List<Block> clue : clues) {
      lines.add(
          clue.stream().map(each -> each.length() + ":" + each.color()).collect(joining(",")));
    }
    return lines.toString();
  }

  private static String cell(Cell cell) {
    CellStyle style = cell.style();
    TreeMap<String, String> parts = new TreeMap<>();
    parts.put("or", String.join(",", cell.alternatives()));
    parts.put("label", cell.label());
    parts.put("given", cell.given());
    parts.put("guess", cell.guess());
    parts.put("marks", names(cell.marks()));
    parts.put("circled", style.isCircled() ? "yes" : "");
    parts.put("shaded", style.isShaded() ? "yes" : "");
    parts.put("background", style.background().map(Rgb::hex).orElse(""));
    parts.put("ink", style.textColor().map(Rgb::hex).orElse(""));
    parts.put("bars", names(style.bars()));
    style.captions().forEach((anchor, caption) -> parts.put(anchor.name(), caption));
    parts.values().removeIf(String::isEmpty);
    String answer = cell.answer().isEmpty() ? "?" : cell.answer();
    StringBuilder text = new StringBuilder(cell.isOpen() ? answer : cell.isBlock() ? "#" : "_");
    parts.forEach((name, value) -> text.append(' ').append(name).append('=').append(value));
    return text.toString();
  }

  private static String text(Text text) {
    return text.spans().stream()
        .map(
            span ->
                span.styles().isEmpty()
                    ? span.text()
                    : "{" + names(span.styles()) + " " + span.text() + "}")
        .collect(joining());
  }

  private static String names(Collection<? extends Enum<?>> constants) {
    return constants.stream().map(Enum::name).sorted().collect(joining(","));
  }
}
