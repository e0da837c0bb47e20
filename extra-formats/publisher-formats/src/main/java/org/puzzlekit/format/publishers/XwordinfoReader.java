package org.puzzlekit.format.publishers;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.AnswerFiller;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.api.support.MonthFirstDates;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.api.text.Mojibake;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Side;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonReader;

/** Reads a flat grid, and clues that start with their numbers. */
final class XwordinfoReader {
  private static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.TITLE, "title")
          .with(Metadata.Field.AUTHOR, "author")
          .with(Metadata.Field.EDITOR, "editor")
          .with(Metadata.Field.PUBLISHER, "publisher")
          .with(Metadata.Field.COPYRIGHT, "copyright")
          .with(Metadata.Field.NOTES, "notepad")
          .with(Metadata.Field.COMPLETION, "jnotes");
  // What is read, and the site's own bookkeeping.
  private static final Set<String> KNOWN =
      Set.of(
          "title author editor publisher copyright notepad jnotes date size grid gridnums clues answers circles shadecircles bbars rbars dow hastitle navigate target valid admin id id2"
              .split(" "));
  private static final Pattern NUMBER = Pattern.compile("\\s*+(\\d[^.\\s]{0,20}+)\\.");

  private final Map<String, Object> top;
  private final Omitted omitted;
  private final ReadContext context;
  private final CrosswordDraft draft;

  private XwordinfoReader(Map<String, Object> top, Omitted omitted, ReadContext context)
      throws FormatException {
    this.top = top;
    this.omitted = omitted;
    this.context = context;
    draft =
        new CrosswordDraft(
            Json.side(Json.at(top, "size", "cols"), "size.cols", context),
            Json.side(Json.at(top, "size", "rows"), "size.rows", context),
            "size",
            omitted,
            context);
  }

  static void read(InputStream in, ReadContext context) throws IOException {
    JsonReader json = JsonReader.open(in, context);
    Map<String, Object> top = json.wholeObject();
    if (Json.isVacant(top.get("grid"))) {
      throw FormatException.malformed(
          "this is XWord Info's reply for a day without a puzzle, or a failed download: it has no grid",
          "grid");
    }
    context.accept(new XwordinfoReader(top, json.omitted(), context).read());
  }

  private Crossword read() throws FormatException {
    readCells();
    readBars("bbars", Side.BOTTOM);
    readBars("rbars", Side.RIGHT);
    if (draft.grid().cells().stream().allMatch(cell -> cell.label().isEmpty())) {
      draft.numberCells();
    }
    // A contest's grid is all spaces, and only the list of answers has its letters.
    AnswerFiller filler = new AnswerFiller(draft.grid(), context);
    readClues("across", Direction.ACROSS, filler);
    readClues("down", Direction.DOWN, filler);
    Json.describeOtherKeys(top, omitted, KNOWN);
    Metadata metadata =
        KEYS.read(key -> WebText.of(top.get(key), omitted))
            .set(Metadata.Field.DATE, MonthFirstDates.read(Json.text(top.get("date"))))
            .build();
    return draft.toBuilder().grid(filler.grid()).metadata(metadata).build();
  }

  private void readCells() throws FormatException {
    List<?> grid = Json.array(top.get("grid"));
    List<?> numbers = Json.array(top.get("gridnums"));
    List<?> circles = Json.array(top.get("circles"));
    if (grid.size() != draft.width() * draft.height()) {
      throw FormatException.malformed(
          "the grid has "
              + grid.size()
              + " cells, but its size is "
              + draft.width()
              + "x"
              + draft.height(),
          "grid");
    }
    if ((!numbers.isEmpty() && numbers.size() != grid.size())
        || (!circles.isEmpty() && circles.size() != grid.size())) {
      context.warning(
          "size-mismatch", "gridnums or circles is not as long as the grid", "gridnums");
    }
    boolean blank =
        grid.stream().map(Json::text).allMatch(answer -> answer.isBlank() || answer.equals("."));
    CellStyle marked =
        Json.isTrue(top.get("shadecircles"))
            ? CellStyle.PLAIN.withShading(true)
            : CellStyle.CIRCLED;
    for (int i = 0; i < grid.size(); i++) {
      String answer = Json.text(grid.get(i));
      Cell cell =
          answer.equals(".")
              ? Cell.BLOCK
              : blank
                  ? Cell.EMPTY
                  : Cell.of(answer.length() == 1 ? answer : Html.unescape(Mojibake.mend(answer)));
      if (i < numbers.size() && Json.count(numbers.get(i)) > 0) {
        cell = cell.withLabel(Json.text(numbers.get(i)).strip());
      }
      draft.set(
          i % draft.width(),
          i / draft.width(),
          i < circles.size() && Json.count(circles.get(i)) > 0 ? cell.withStyle(marked) : cell);
    }
  }

  /** The list has a row and a column for each bar. */
  private void readBars(String key, Side side) {
    List<?> places = Json.array(top.get(key));
    for (int i = 0; i + 1 < places.size(); i += 2) {
      draft.style(
          Json.count(places.get(i + 1)),
          Json.count(places.get(i)),
          key,
          style -> style.withBar(side, true));
    }
  }

  private void readClues(String key, Direction direction, AnswerFiller filler)
      throws FormatException {
    List<?> lines = Json.array(Json.at(top, "clues", key));
    List<?> answers = Json.array(Json.at(top, "answers", key));
    List<Clue> clues = new ArrayList<>();
    Set<Position> starts = new HashSet<>();
    for (Object item : lines) {
      String line = Json.text(item);
      Matcher number = NUMBER.matcher(line);
      boolean numbered = number.lookingAt();
      Clue clue =
          draft.place(
              numbered ? number.group(1) : "",
              direction,
              html(line.substring(numbered ? number.end() : 0)),
              "clues." + key + "[" + clues.size() + "]");
      clue.cells().stream().findFirst().ifPresent(starts::add);
      clues.add(clue);
    }
    if (!answers.isEmpty() && answers.size() != clues.size()) {
      omitted.describe("the list of answers, which is not as long as that of the clues");
    }
    for (int i = 0; i < clues.size(); i++) {
      String answer =
          answers.size() == clues.size()
              ? Html.unescape(Mojibake.mend(Json.text(answers.get(i))))
              : "";
      draft.add(direction, "", withAnswer(clues.get(i), answer, starts, filler));
    }
  }

  /**
   * The grid wins, but an answer may show that its entry stops early, and one that differs is kept.
   */
  private Clue withAnswer(Clue clue, String answer, Set<Position> starts, AnswerFiller filler) {
    List<Position> cells = clue.cells();
    String inGrid = draft.grid().answer(cells);
    if (answer.isBlank()
        || inGrid.equals(answer)
        || (inGrid.contains("?")
            && filler.add(answer, clue.entries(), clue.label())
            && filler.spell(answer, clue.entries()).equalsIgnoreCase(answer.strip()))) {
      return clue;
    }
    if (inGrid.startsWith(answer) && cells.stream().skip(1).anyMatch(starts::contains)) {
      int spelt = 0;
      int end = 0;
      while (spelt < answer.length()) {
        spelt += draft.grid().answer(cells.subList(end, ++end)).length();
      }
      if (spelt == answer.length()) {
        return clue.withCells(cells.subList(0, end));
      }
    }
    return clue.withExplanation(Text.of("Answer: " + answer));
  }

  private Text html(String html) {
    return Html.parseFromWeb(html, omitted::describe);
  }
}
