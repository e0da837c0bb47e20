package org.puzzlekit.format.publishers;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.ColorNames;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Side;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonReader;

/** Reads a grid that is given column by column, and words that say where they start. */
final class AmuseReader {
  private static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.TITLE, "title")
          .with(Metadata.Field.AUTHOR, "author")
          .with(Metadata.Field.COPYRIGHT, "copyright")
          .with(Metadata.Field.PUBLISHER, "publisher")
          .with(Metadata.Field.NOTES, "description")
          .with(Metadata.Field.INSTRUCTIONS, "help")
          .with(Metadata.Field.COMPLETION, "endMessage")
          .with(Metadata.Field.IDENTIFIER, "id");
  // The dozens of other keys are settings of the player.
  private static final List<String> CONTENT_NOT_READ =
      List.of(
          "subtitle",
          "attributions",
          "pauseMessage",
          "authorEmail",
          "authorURL",
          "imagesInGrid",
          "backdropURL",
          "boxImageURL",
          "tags");

  // What is read, what only repeats it, and the editor's own remarks.
  private static final Set<String> WORD_KEYS =
      Set.of(
          "x y nBoxes boxesForWord acrossNotDown direction clueNum clueSection clue wordLens word originalTerm intersects linkedWordIdxs"
              .split(" "));
  private static final Set<String> CLUE_KEYS =
      Set.of("clue", "refText", "fullSentenceLowerCase", "problems", "date");
  private static final Set<String> CELL_KEYS =
      Set.of(
          "x y isVoid isCircled bgColor fgColor rightWall bottomWall displayRightWallShort displayBottomWallShort"
              .split(" "));
  private static final Pattern EITHER_LETTER = Pattern.compile("\\p{L}/\\p{L}");

  private final Map<String, Object> top;
  private final Omitted omitted;
  private final CrosswordDraft draft;

  private AmuseReader(Map<String, Object> top, Omitted omitted, ReadContext context)
      throws FormatException {
    this.top = top;
    this.omitted = omitted;
    List<?> columns = Json.array(top.get("box"));
    int height = columns.stream().mapToInt(column -> Json.array(column).size()).max().orElse(0);
    if (columns.stream().anyMatch(column -> Json.array(column).size() != height)) {
      throw FormatException.malformed("the columns of the grid are not equally long", "box");
    }
    draft = new CrosswordDraft(columns.size(), height, "box", omitted, context);
    draft.compareSize(Json.text(top.get("w")), Json.text(top.get("h")), "box");
  }

  static void read(InputStream in, ReadContext context) throws IOException {
    JsonReader json = JsonReader.open(in, context);
    Map<String, Object> whole = json.wholeObject("image");
    Map<String, Object> top =
        whole.containsKey("box") || !whole.containsKey("data")
            ? whole
            : Json.object(Json.at(whole, "data", "attributes", "amuse_data"));
    String type = Json.text(top.get("puzzleType"));
    if (type.contains("SUDOKU")
        || type.contains("SEARCH")
        || (!type.isEmpty() && !top.containsKey("box"))) {
      throw FormatException.unsupported(
          "this PuzzleMe puzzle is of the type " + type + "; only crosswords are read",
          "puzzleType");
    }
    context.accept(new AmuseReader(top, json.omitted(), context).read());
  }

  private Crossword read() throws FormatException {
    for (int x = 0; x < draft.width(); x++) {
      for (int y = 0; y < draft.height(); y++) {
        draft.set(x, y, cell(x, y));
      }
    }
    Json.array(top.get("cellInfos"))
        .forEach(
            info ->
                draft.change(
                    Json.count(Json.at(info, "x")),
                    Json.count(Json.at(info, "y")),
                    "cellInfos",
                    cell -> styled(cell, Json.object(info))));
    for (Object pair : Json.array(top.get("backgroundShapeBoxes"))) {
      draft.style(
          Json.count(item(pair, 0)),
          Json.count(item(pair, 1)),
          "backgroundShapeBoxes",
          style -> style.withCircle(true));
    }
    List<List<Position>> places = new ArrayList<>();
    List<?> words = Json.array(top.get("placedWords"));
    for (Object word : words) {
      places.add(cellsOf(Json.object(word)));
    }
    for (int i = 0; i < words.size(); i++) {
      readWord(Json.object(words.get(i)), places.get(i), places);
    }
    CONTENT_NOT_READ.stream()
        .filter(key -> !Json.isVacant(top.get(key)))
        .forEach(key -> omitted.describe("the key \"" + key + "\""));
    Metadata metadata =
        KEYS.read(key -> html(top.get(key)))
            .set(
                Metadata.Field.DATE,
                Timestamps.day(
                    Json.text(top.get("publishTime")), Json.text(top.get("publishTimeZone"))))
            .build();
    return draft.toBuilder().metadata(metadata).build();
  }

  private Cell cell(int x, int y) {
    Object box = item(item(top.get("box"), x), y);
    String answer = Json.text(box);
    boolean given = Json.isTrue(item(item(top.get("preRevealIdxs"), x), y));
    if (Json.NULL.equals(box) || answer.equals("\0")) {
      return Json.NULL.equals(box) ? Cell.ABSENT : Cell.BLOCK;
    } else if (!given && Json.NULL.equals(item(item(top.get("boxToPlacedWordsIdxs"), x), y))) {
      // The player shows a cell that is in no word as a block.
      omitted.describe("the letters under blocks");
      return Cell.BLOCK;
    }
    String label = Json.text(item(item(top.get("clueNums"), x), y));
    Cell cell =
        EITHER_LETTER.matcher(answer).matches()
            ? Cell.of(answer.substring(0, answer.indexOf('/')))
                .withAlternatives(List.of(answer.substring(answer.indexOf('/') + 1)))
            : Cell.of(answer);
    return cell.withGiven(given ? answer : "").withLabel(label.equals("0") ? "" : label);
  }

  private Cell styled(Cell cell, Map<String, Object> info) {
    Json.describeOtherKeys(info, omitted, CELL_KEYS);
    if (Json.isTrue(info.get("isVoid"))) {
      return Cell.ABSENT;
    }
    return cell.withStyle(
        cell.style()
            .withCircle(Json.isTrue(info.get("isCircled")))
            .withBackground(ColorNames.web(Json.text(info.get("bgColor"))).orElse(null))
            .withTextColor(ColorNames.web(Json.text(info.get("fgColor"))).orElse(null))
            .withBar(Side.RIGHT, Json.isTrue(info.get("rightWall")))
            .withBar(Side.BOTTOM, Json.isTrue(info.get("bottomWall"))));
  }

  private static Direction directionOf(Map<String, Object> word) {
    return Json.isTrue(word.get("acrossNotDown")) ? Direction.ACROSS : Direction.DOWN;
  }

  private List<Position> cellsOf(Map<String, Object> word) throws FormatException {
    List<Position> cells = new ArrayList<>();
    for (Object box : Json.array(word.get("boxesForWord"))) {
      cells.addAll(
          draft.line(
              Json.count(Json.at(box, "x")), Json.count(Json.at(box, "y")), Direction.ACROSS, 1));
    }
    if (cells.isEmpty()) {
      cells.addAll(
          draft.line(
              Json.count(word.get("x")),
              Json.count(word.get("y")),
              directionOf(word),
              Json.count(word.get("nBoxes"))));
    }
    cells.removeIf(at -> !draft.cell(at.x(), at.y()).isOpen());
    return cells;
  }

  /** A word without a place, as in a Rows Garden, is for the player to fit in. */
  private void readWord(Map<String, Object> word, List<Position> cells, List<List<Position>> places)
      throws FormatException {
    Json.describeOtherKeys(word, omitted, WORD_KEYS);
    Json.describeOtherKeys(Json.object(word.get("clue")), omitted, CLUE_KEYS);
    String number = Json.text(word.get("clueNum"));
    if (!cells.isEmpty() && !top.containsKey("clueNums")) {
      draft.change(
          cells.get(0).x(),
          cells.get(0).y(),
          "placedWords",
          cell -> cell.label().isEmpty() ? cell.withLabel(number) : cell);
    }
    Clue clue =
        Clue.of(number, html(Json.at(word, "clue", "clue")), cells)
            .withExplanation(html(Json.at(word, "clue", "refText")))
            .withReferences(
                Json.array(word.get("linkedWordIdxs")).stream()
                    .map(Json::count)
                    .distinct()
                    .filter(index -> index >= 0 && index < places.size())
                    .map(places::get)
                    .filter(other -> !other.isEmpty())
                    .toList());
    if (cells.isEmpty()
        && clue.explanation().isEmpty()
        && !Json.isVacant(word.get("originalTerm"))) {
      clue = clue.withExplanation(Text.of("Answer: " + Json.text(word.get("originalTerm"))));
    }
    List<?> lengths = Json.array(word.get("wordLens"));
    boolean shown = Json.isTrue(top.get("wordLengthsEnabled"));
    if (shown || lengths.size() > 1) {
      clue =
          clue.withEnumeration(lengths.stream().map(Json::text).collect(Collectors.joining(",")))
              .withEnumerationHidden(!shown);
    }
    String section = Json.text(word.get("clueSection"));
    draft.add(
        cells.isEmpty() && !section.isEmpty()
            ? EntryName.directionNamed(section)
            : directionOf(word),
        section,
        clue);
  }

  private static @Nullable Object item(@Nullable Object array, int index) {
    return index < Json.array(array).size() ? Json.array(array).get(index) : null;
  }

  private Text html(@Nullable Object html) {
    return WebText.of(html, omitted);
  }
}
