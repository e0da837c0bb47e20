package org.puzzlekit.format.publishers;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.api.support.Letters;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.Mojibake;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.Unicode;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonReader;

/** Reads a list of entries. There is no grid: the cells that no entry covers are blocks. */
final class GuardianReader {
  // What is read, and the site's own bookkeeping.
  private static final Set<String> KNOWN =
      Set.of(
          "id name creator date instructions entries dimensions number crosswordType webPublicationDate solutionAvailable dateSolutionAvailable pdf _gridType"
              .split(" "));
  private static final Set<String> KNOWN_IN_ENTRY =
      Set.of(
          "id number humanNumber clue direction length group position separatorLocations solution"
              .split(" "));

  /** An entry, and the members of its object. */
  private record Light(
      Map<String, Object> members,
      String id,
      String number,
      Direction direction,
      Position start,
      int length,
      List<String> letters) {}

  private final Omitted omitted;
  private final ReadContext context;
  private final CrosswordDraft draft;
  private final IdentityHashMap<Light, List<Position>> cells = new IdentityHashMap<>();

  private GuardianReader(Map<String, Object> top, Omitted omitted, ReadContext context)
      throws FormatException {
    this.omitted = omitted;
    this.context = context;
    draft =
        new CrosswordDraft(
            Json.side(Json.at(top, "dimensions", "cols"), "dimensions.cols", context),
            Json.side(Json.at(top, "dimensions", "rows"), "dimensions.rows", context),
            "dimensions",
            omitted,
            context);
  }

  static void read(InputStream in, ReadContext context) throws IOException {
    JsonReader json = JsonReader.open(in, context);
    Map<String, Object> top = json.wholeObject();
    for (String wrapper : List.of("crossword", "data")) {
      if (!top.containsKey("entries") && top.containsKey(wrapper)) {
        Json.describeOtherKeys(top, json.omitted(), Set.of(wrapper));
        top = Json.object(top.get(wrapper));
      }
    }
    context.accept(new GuardianReader(top, json.omitted(), context).read(top));
  }

  private Crossword read(Map<String, Object> top) throws FormatException {
    List<Light> lights = new ArrayList<>();
    for (Object entry : Json.array(top.get("entries"))) {
      lights.add(light(Json.object(entry), "entries[" + lights.size() + "]"));
    }
    if (lights.isEmpty()) {
      throw FormatException.malformed("the crossword has no entries", "entries");
    }
    layAll(lights);
    Map<String, Light> byId = new HashMap<>();
    lights.forEach(light -> byId.putIfAbsent(light.id, light));
    for (Light light : lights) {
      draft.add(light.direction, "", clue(light, byId));
    }
    Json.describeOtherKeys(top, omitted, KNOWN);
    Metadata.Builder metadata =
        Metadata.builder()
            .set(Metadata.Field.TITLE, html(top.get("name")))
            .set(Metadata.Field.AUTHOR, WebText.ofNames(top.get("creator"), omitted))
            .set(Metadata.Field.INSTRUCTIONS, html(top.get("instructions")))
            .set(Metadata.Field.IDENTIFIER, Json.text(top.get("id")))
            .set(Metadata.Field.DATE, Timestamps.day(Json.text(top.get("date")), "Europe/London"));
    return draft.toBuilder().metadata(metadata.build()).build();
  }

  private Light light(Map<String, Object> entry, String place) throws FormatException {
    Json.describeOtherKeys(entry, omitted, KNOWN_IN_ENTRY);
    Direction direction = EntryName.directionNamed(Json.text(entry.get("direction")));
    String solution =
        Unicode.normalize(Mojibake.mend(Json.text(entry.get("solution"))), Normalizer.Form.NFC);
    int length = Json.count(entry.get("length"));
    if (direction == Direction.OTHER || length < 0) {
      throw FormatException.malformed(
          "an entry needs a length, and the direction across or down", place);
    }
    List<String> letters =
        (solution.length() > length ? solution.replaceAll("[\\s'’-]", "") : solution)
            .codePoints()
            .mapToObj(c -> Character.toString(Character.toUpperCase(c)))
            .toList();
    String id = Json.text(entry.get("id"));
    if (letters.size() > 0 && letters.size() != length) {
      context.warning(
          "answer-mismatch",
          "the answer " + solution + " does not have " + length + " letters",
          id);
    }
    return new Light(
        entry,
        id,
        Json.text(entry.get("number")),
        direction,
        new Position(
            Json.count(Json.at(entry, "position", "x")),
            Json.count(Json.at(entry, "position", "y"))),
        length,
        letters);
  }

  /**
   * Two entries with one number start in one cell. Where they do not, the crossing letters decide.
   */
  private void layAll(List<Light> lights) throws FormatException {
    Map<String, Set<Position>> starts = new HashMap<>();
    lights.forEach(
        light -> starts.computeIfAbsent(light.number, unused -> new HashSet<>()).add(light.start));
    Map<Light, Position> doubtful = new LinkedHashMap<>();
    for (Light light : lights) {
      Set<Position> both = starts.getOrDefault(light.number, Set.of());
      if (both.size() == 2) {
        both.stream()
            .filter(start -> !start.equals(light.start))
            .forEach(other -> doubtful.put(light, other));
      } else {
        lay(light, light.start);
      }
    }
    for (Map.Entry<Light, Position> choice : doubtful.entrySet()) {
      Light light = choice.getKey();
      boolean moved = misfits(light, light.start) > 0 && misfits(light, choice.getValue()) == 0;
      if (moved) {
        context.repair(
            "bad-value",
            "the entry does not fit at "
                + light.start
                + ", so it goes to its number's cell at "
                + choice.getValue(),
            light.id);
      }
      lay(light, moved ? choice.getValue() : light.start);
    }
  }

  private int misfits(Light light, Position start) throws FormatException {
    List<Position> line = draft.line(start.x(), start.y(), light.direction, light.length);
    int misfits = light.length - line.size();
    for (int i = 0; i < Math.min(line.size(), light.letters.size()); i++) {
      String there = draft.cell(line.get(i).x(), line.get(i).y()).answer();
      misfits += there.isEmpty() || there.equals(light.letters.get(i)) ? 0 : 1;
    }
    return misfits;
  }

  private void lay(Light light, Position start) throws FormatException {
    List<Position> line = draft.line(start.x(), start.y(), light.direction, light.length);
    if (line.size() < light.length) {
      context.warning(
          "size-mismatch",
          "the entry leaves the grid, so only "
              + line.size()
              + " of its "
              + light.length
              + " cells are kept",
          light.id);
    }
    cells.put(light, line);
    for (int i = 0; i < line.size(); i++) {
      Position at = line.get(i);
      Cell cell = draft.cell(at.x(), at.y());
      cell = cell.isBlock() ? Cell.EMPTY : cell;
      cell = i == 0 && cell.label().isEmpty() ? cell.withLabel(light.number) : cell;
      draft.set(
          at.x(),
          at.y(),
          i < light.letters.size() ? withLetter(cell, light.letters.get(i), light, at) : cell);
    }
  }

  /** Where crossing answers disagree, the cell keeps a letter for each. */
  private Cell withLetter(Cell cell, String letter, Light light, Position at) {
    String there = cell.answer();
    if (there.isEmpty() || there.equals(letter) || withoutAccent(there).equals(letter)) {
      return cell.withAnswer(letter);
    } else if (withoutAccent(letter).equals(there)) {
      return cell;
    }
    context.repair(
        "answer-mismatch",
        "the entry has " + letter + " at " + at + ", where another has " + there,
        light.id);
    return light.direction == Direction.DOWN
        ? cell.withDownAnswer(letter)
        : cell.withAnswer(letter).withDownAnswer(there);
  }

  private static String withoutAccent(String letter) {
    return String.valueOf(Letters.baseOf(letter));
  }

  /** Every entry of a linked clue has the same group, and the first of them has the text. */
  private Clue clue(Light light, Map<String, Light> byId) {
    Clue clue =
        Clue.of(
            light.members.containsKey("group")
                ? light.number
                : Json.text(light.members.getOrDefault("humanNumber", light.number)),
            html(light.members.get("clue")),
            cells.getOrDefault(light, List.of()));
    List<?> group = Json.array(light.members.get("group"));
    if (group.size() > 1 && !Json.text(group.get(0)).equals(light.id)) {
      return clue;
    }
    if (clue.text().plain().indexOf('(') < 0
        && !Json.object(light.members.get("separatorLocations")).values().stream()
            .allMatch(Json::isVacant)) {
      omitted.describe("the word breaks of clues that have no enumeration");
    }
    List<List<Position>> further = new ArrayList<>();
    for (int i = 1; i < group.size(); i++) {
      List<Position> entry = cells.getOrDefault(byId.get(Json.text(group.get(i))), List.of());
      if (entry.isEmpty() || clue.cells().isEmpty() || entry.equals(clue.cells())) {
        context.warning(
            "bad-value",
            "the clue goes on in " + Json.text(group.get(i)) + ", which is no further entry",
            light.id);
      } else {
        further.add(entry);
      }
    }
    return clue.withContinuations(further);
  }

  private Text html(@Nullable Object html) {
    return WebText.of(html, omitted);
  }
}
