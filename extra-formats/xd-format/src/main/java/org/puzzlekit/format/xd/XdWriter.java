package org.puzzlekit.format.xd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Writes version 3, with the headings and syntax of version 4 only where the puzzle needs them. */
final class XdWriter {
  private final Crossword puzzle;
  private final Context context;
  private final XdExtras extras;
  private final MarkupWriter markup;

  /** Whether the entries and cells that the extras speak of are still the same. */
  private final boolean sameShape;

  XdWriter(Crossword puzzle, Context context) {
    this.puzzle = puzzle;
    this.context = context;
    extras = puzzle.attachment(XdExtras.class).orElseGet(XdExtras::new);
    markup = new MarkupWriter(extras.sources, context);
    Grid original = extras.grid;
    sameShape =
        original != null
            && original.width() == puzzle.width()
            && original.height() == puzzle.height()
            && entries(original).equals(entries(puzzle.grid()));
  }

  private static List<List<Position>> entries(Grid grid) {
    return grid.standardEntries().stream().map(Entry::cells).toList();
  }

  void write(OutputStream out) throws IOException {
    if (!sameShape && !(extras.clueFields.isEmpty() && extras.properties.isEmpty())) {
      context.loss("extras", "the xd keys of clues and cells no longer fit the edited grid");
    }
    Map<Position, String> properties = sameShape ? extras.properties : Map.of();
    GridWriter grid = new GridWriter(puzzle, !properties.isEmpty(), context);
    String design =
        grid.needsDesign() ? DesignWriter.write(puzzle.grid(), properties, context) : "";
    String clues =
        clues(
            grid.written(),
            !design.isEmpty() || puzzle.features().contains(CrosswordFeatures.ALTERNATIVES));

    Text notes = puzzle.metadata().get(Metadata.Field.NOTES).strip();
    String notesSection = fitsSection(notes) ? markup.clean(notes.plain()).strip() : "";
    Metadata metadata =
        fitsSection(notes)
            ? puzzle.metadata().toBuilder().set(Metadata.Field.NOTES, "").build()
            : puzzle.metadata();
    List<String> header = Header.write(metadata, markup, context);
    if (metadata.title().isEmpty()) {
      // The grid is known by being the second section, so there has to be a first.
      header.add(0, "Title:");
    }
    header.addAll(grid.fields());
    if (!extras.splitCharacter.isEmpty() && keepsSplits()) {
      header.add("SplitCharacter: " + extras.splitCharacter);
    } else if (!extras.splitAnswers.isEmpty()) {
      context.loss("extras", "the word breaks in answers no longer fit the edited grid");
    }
    header.addAll(extras.fields);

    Map<String, String> sections = new LinkedHashMap<>();
    sections.put("Metadata", String.join("\n", header));
    sections.put("Grid", grid.rows());
    sections.put("Clues", clues);
    sections.put("Notes", notesSection);
    sections.put("Design", design);
    sections.put("Start", givenLetters());
    sections.putAll(extras.sections);
    sections.values().removeIf(String::isEmpty);
    boolean headed =
        !Set.of("Metadata", "Grid", "Clues", "Notes").containsAll(sections.keySet())
            || (clues.isEmpty() && !notesSection.isEmpty());
    StringJoiner file = new StringJoiner(headed ? "\n\n" : "\n\n\n", "", "\n");
    sections.forEach((name, text) -> file.add(headed ? "## " + name + "\n\n" + text : text));
    out.write(file.toString().getBytes(UTF_8));
  }

  private boolean keepsSplits() {
    return puzzle.grid().equals(extras.grid);
  }

  /** The notes section has no escapes, so notes that would need them go into the metadata. */
  private boolean fitsSection(Text notes) {
    return !notes.hasMarkup()
        && !extras.sources.containsKey(notes)
        && markup
            .clean(notes.plain())
            .lines()
            .map(String::strip)
            .noneMatch(
                line ->
                    !Sections.heading(line).isEmpty()
                        || line.startsWith("<!--")
                        || Sections.isAnsweredClue(new Line(0, line)));
  }

  private String clues(Grid grid, boolean version4Grid) {
    List<Clue> clues = puzzle.clueLists().isEmpty() ? List.of() : puzzle.standardClues();
    boolean version4 =
        version4Grid
            || clues.stream().anyMatch(clue -> markup.needsVersion4(clue.textWithEnumeration()));
    boolean splits = keepsSplits();
    StringBuilder across = new StringBuilder();
    StringBuilder down = new StringBuilder();
    for (int i = 0; i < clues.size(); i++) {
      Entry entry = grid.standardEntries().get(i);
      Clue clue = clues.get(i);
      String name = ClueLine.name(entry);
      StringBuilder list = entry.direction() == Direction.ACROSS ? across : down;
      list.append(name)
          .append(". ")
          .append(markup.clue(clue.textWithEnumeration().strip(), version4));
      List<String> answers = answers(grid, entry);
      for (int a = 0; a < answers.size(); a++) {
        list.append(" ~ ")
            .append(
                splits && a == 0
                    ? extras.splitAnswers.getOrDefault(name, answers.get(a))
                    : answers.get(a));
      }
      list.append('\n');
      if (!clue.explanation().isEmpty()) {
        list.append(name)
            .append(" ^Explanation: ")
            .append(markup.field(clue.explanation().strip()))
            .append('\n');
      }
      for (String field :
          sameShape ? extras.clueFields.getOrDefault(name, List.of()) : List.<String>of()) {
        list.append(name).append(" ^").append(field).append('\n');
      }
    }
    return (across + "\n" + down).strip();
  }

  /**
   * The answer, then its reading with each cell's first alternative, and so on; none if unknown.
   */
  private static List<String> answers(Grid grid, Entry entry) {
    List<Cell> cells = entry.cells().stream().map(grid::cell).toList();
    if (cells.stream().anyMatch(cell -> cell.answer().isEmpty())) {
      return List.of();
    }
    List<String> answers = new ArrayList<>(List.of(grid.answer(entry.cells())));
    int most = cells.stream().mapToInt(cell -> cell.alternatives().size()).max().orElse(0);
    for (int i = 0; i < Math.min(most, Answers.MAX_READINGS - 1); i++) {
      StringBuilder answer = new StringBuilder();
      for (Cell cell : cells) {
        answer.append(i < cell.alternatives().size() ? cell.alternatives().get(i) : cell.answer());
      }
      answers.add(answer.toString());
    }
    return answers.stream().distinct().toList();
  }

  private String givenLetters() {
    if (!puzzle.features().contains(CrosswordFeatures.GIVEN_LETTERS)) {
      return "";
    }
    return Overlay.write(
        puzzle.grid(),
        at -> {
          String given = puzzle.grid().cell(at).given();
          if (given.isEmpty()
              || (given.codePointCount(0, given.length()) == 1
                  && GridWriter.isVisible(given.codePointAt(0))
                  && !(Overlay.UNMARKED + "<").contains(given))) {
            return given;
          }
          context.loss("given-letters", "xd cannot hold the given text \"" + given + "\"");
          return "";
        });
  }
}
