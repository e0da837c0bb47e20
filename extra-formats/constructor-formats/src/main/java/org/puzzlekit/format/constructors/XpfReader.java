package org.puzzlekit.format.constructors;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.AnswerFiller;
import org.puzzlekit.api.support.ColorNames;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.api.support.MonthFirstDates;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlMarkup;
import org.puzzlekit.toolkit.xml.XmlReader;

/** Reads one {@code Puzzle} element at a time. Its rows and columns count from 1. */
final class XpfReader {
  private static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.TITLE, "Title")
          .with(Metadata.Field.AUTHOR, "Author")
          .with(Metadata.Field.EDITOR, "Editor")
          .with(Metadata.Field.PUBLISHER, "Publisher")
          .with(Metadata.Field.COPYRIGHT, "Copyright")
          .with(Metadata.Field.NOTES, "Notepad");
  private static final Set<String> KNOWN =
      Set.of("Date", "Type", "Size", "Grid", "Circles", "RebusEntries", "Shades", "Clues");

  private XpfReader() {}

  static void read(InputStream in, ReadContext context) throws IOException {
    XmlReader.open(in, context)
        .acceptEachChild("Puzzle", (puzzle, omitted) -> read(puzzle, omitted, context));
  }

  private static Crossword read(XmlElement puzzle, Omitted omitted, ReadContext context)
      throws FormatException {
    puzzle.describeOtherChildren(
        omitted, name -> KNOWN.contains(name) || KEYS.fieldOf(name).isPresent());
    puzzle.describeRepeatedChildren(
        omitted, name -> name.equals("Date") || KEYS.fieldOf(name).isPresent());
    List<String> rows = puzzle.grandchildren("Grid", "Row").stream().map(XmlElement::text).toList();
    CrosswordDraft draft =
        CrosswordDraft.ofRows(
            rows,
            XpfReader::cell,
            puzzle.child("Grid").orElse(puzzle).location(),
            omitted,
            context);
    puzzle
        .child("Size")
        .ifPresent(
            size ->
                draft.compareSize(size.childText("Cols"), size.childText("Rows"), size.location()));
    changeEach(
        puzzle.grandchildren("Circles", "Circle"),
        draft,
        (circle, cell) -> cell.withStyle(cell.style().withCircle(true)));
    changeEach(
        puzzle.grandchildren("RebusEntries", "Rebus"),
        draft,
        (rebus, cell) -> Cell.of(rebus.text().strip()).withStyle(cell.style()));
    changeEach(
        puzzle.grandchildren("Shades", "Shade"),
        draft,
        (shade, cell) ->
            cell.withStyle(
                ColorNames.web(shade.text())
                    .filter(color -> !shade.text().strip().equalsIgnoreCase("gray"))
                    .map(cell.style()::withBackground)
                    .orElse(cell.style().withShading(true))));
    draft.numberCells();
    AnswerFiller answers = new AnswerFiller(draft.grid(), context);
    for (XmlElement element : puzzle.grandchildren("Clues", "Clue")) {
      Direction direction = EntryName.directionNamed(element.attribute("Dir").orElse(""));
      Clue clue = clue(element, direction, draft, XmlMarkup.readFromWeb(element, omitted));
      String answer = element.attribute("Ans").orElse("");
      boolean differs =
          !answer.isBlank()
              && !(answers.add(answer, clue.entries(), element.location())
                  && answers.spell(answer, clue.entries()).equalsIgnoreCase(answer.strip()));
      draft.add(direction, "", differs ? clue.withExplanation(Text.of("Answer: " + answer)) : clue);
    }
    Metadata metadata =
        KEYS.read(
                key ->
                    puzzle
                        .child(key)
                        .map(field -> XmlMarkup.readFromWeb(field, omitted))
                        .orElse(Text.EMPTY))
            .set(Metadata.Field.DATE, MonthFirstDates.read(puzzle.childText("Date").strip()))
            .build();
    return draft.toBuilder()
        .grid(answers.grid())
        .metadata(metadata)
        .diagramless(puzzle.childText("Type").strip().equalsIgnoreCase("diagramless"))
        .build();
  }

  private static Cell cell(int c) {
    return c == '.'
        ? Cell.BLOCK
        : c == '~' ? Cell.ABSENT : c == ' ' ? Cell.EMPTY : Cell.of(Character.toString(c));
  }

  private static void changeEach(
      List<XmlElement> elements, CrosswordDraft draft, BiFunction<XmlElement, Cell, Cell> change) {
    elements.forEach(
        element ->
            draft.change(
                element.count("Col") - 1,
                element.count("Row") - 1,
                element.location(),
                cell -> change.apply(element, cell)));
  }

  /** A clue goes by its first cell if it names one, and else by its number. */
  private static Clue clue(
      XmlElement element, Direction direction, CrosswordDraft draft, Text text) {
    String number = element.attributeText("Num");
    Position start = new Position(element.count("Col") - 1, element.count("Row") - 1);
    List<Position> cells =
        draft.contains(start.x(), start.y()) ? draft.grid().walk(start, direction) : List.of();
    return cells.isEmpty()
        ? draft.place(number, direction, text, element.location())
        : Clue.of(number.isEmpty() ? draft.grid().cell(start).label() : number, text, cells);
  }
}
