package org.puzzlekit.format.publishers;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonReader;

/** Reads flat cells, and clues that list their cells by index. */
final class NytReader {
  // What is read, and the site's own bookkeeping.
  private static final Set<String> KNOWN =
      Set.of(
          "body gamePageData meta title constructors editor copyright publicationDate notes id cells clues clueLists dimensions lastUpdated subcategory freePuzzle relatedContent assets overlays"
              .split(" "));

  private NytReader() {}

  static void read(InputStream in, ReadContext context) throws IOException {
    JsonReader json = JsonReader.open(in, context);
    // These two only draw the grid that the cells describe.
    Map<String, Object> top = json.wholeObject("board", "SVG");
    Omitted omitted = json.omitted();
    List<?> bodies = Json.array(top.get("body"));
    if (bodies.size() > 1) {
      context.warning(
          "trailing-data", "the file holds several grids; only the first is read", "body");
    }
    Map<String, Object> body =
        Json.object(bodies.isEmpty() ? top.get("gamePageData") : bodies.get(0));
    Map<String, Object> credits = bodies.isEmpty() ? Json.object(body.get("meta")) : top;
    List.of(top, body, credits).forEach(members -> Json.describeOtherKeys(members, omitted, KNOWN));
    if (!Json.isVacant(body.get("overlays"))) {
      omitted.describe("the pictures over the grid");
    }
    CrosswordDraft draft = readCells(body, omitted, context);
    readClues(body, draft, omitted, context);
    context.accept(draft.toBuilder().metadata(metadata(credits, omitted)).build());
  }

  private static CrosswordDraft readCells(
      Map<String, Object> body, Omitted omitted, ReadContext context) throws FormatException {
    Map<String, Object> size = Json.object(body.get("dimensions"));
    int width =
        Json.side(size.getOrDefault("width", size.get("columnCount")), "dimensions.width", context);
    int height =
        Json.side(size.getOrDefault("height", size.get("rowCount")), "dimensions.height", context);
    CrosswordDraft draft = new CrosswordDraft(width, height, "dimensions", omitted, context);
    List<?> cells = Json.array(body.get("cells"));
    if (cells.size() != width * height) {
      throw FormatException.malformed(
          "there are " + cells.size() + " cells, but the size is " + width + "x" + height, "cells");
    }
    for (int i = 0; i < cells.size(); i++) {
      draft.set(i % width, i / width, cell(Json.object(cells.get(i))));
    }
    return draft;
  }

  private static Cell cell(Map<String, Object> members) {
    int type = Json.count(members.get("type"));
    String answer = Json.text(members.get("answer"));
    if (answer.isEmpty() && (type <= 0 || type == 4)) {
      return type == 4 ? Cell.ABSENT : Cell.BLOCK;
    }
    List<String> others =
        Json.array(Json.at(members, "moreAnswers", "valid")).stream()
            .map(Json::text)
            .filter(other -> !other.isEmpty() && !other.equals(answer))
            .toList();
    return Cell.of(answer)
        .withAlternatives(others)
        .withLabel(Json.text(members.get("label")))
        .withStyle(CellStyle.PLAIN.withCircle(type == 2).withShading(type == 3));
  }

  private static void readClues(
      Map<String, Object> body, CrosswordDraft draft, Omitted omitted, ReadContext context)
      throws FormatException {
    List<?> clues = Json.array(body.get("clues"));
    Map<Integer, String> listNames = new LinkedHashMap<>();
    for (Object list : Json.array(body.get("clueLists"))) {
      Json.array(Json.at(list, "clues"))
          .forEach(
              index -> listNames.putIfAbsent(Json.count(index), Json.text(Json.at(list, "name"))));
    }
    listNames.keySet().removeIf(index -> index < 0 || index >= clues.size());
    List<List<Position>> cells = new ArrayList<>();
    for (int i = 0; i < clues.size(); i++) {
      listNames.putIfAbsent(i, Json.text(Json.at(clues.get(i), "direction")));
      cells.add(
          positions(
              Json.array(Json.at(clues.get(i), "cells")), draft, "clues[" + i + "]", context));
    }
    for (Map.Entry<Integer, String> listed : listNames.entrySet()) {
      Map<String, Object> members = Json.object(clues.get(listed.getKey()));
      List<List<Position>> references =
          Json.array(members.get("relatives")).stream()
              .map(Json::count)
              .filter(index -> index >= 0 && index < clues.size() && !cells.get(index).isEmpty())
              .distinct()
              .map(cells::get)
              .toList();
      Clue clue =
          Clue.of(
                  Json.text(members.get("label")),
                  text(members.get("text"), omitted),
                  cells.get(listed.getKey()))
              .withReferences(references);
      draft.add(EntryName.directionNamed(listed.getValue()), listed.getValue(), clue);
    }
  }

  private static List<Position> positions(
      List<?> indexes, CrosswordDraft draft, String place, ReadContext context) {
    List<Position> cells =
        indexes.stream()
            .map(Json::count)
            .map(index -> new Position(index % draft.width(), index / draft.width()))
            .toList();
    if (cells.stream().allMatch(at -> draft.contains(at.x(), at.y()))) {
      return cells;
    }
    context.warning(
        "bad-value", "the clue's cells are not all in the grid, so they are ignored", place);
    return List.of();
  }

  /** The older form has a string of HTML, and the newer a list of plain or formatted parts. */
  private static Text text(@Nullable Object value, Omitted omitted) {
    StringJoiner html = new StringJoiner("<br>");
    for (Object part : Json.oneOrMany(value)) {
      String formatted =
          part instanceof Map ? Json.text(Json.at(part, "formatted")) : Json.text(part);
      html.add(
          formatted.isEmpty() ? Json.text(Json.at(part, "plain")).replace("<", "&lt;") : formatted);
    }
    return Html.parseFromWeb(html.toString(), omitted::describe);
  }

  private static Metadata metadata(Map<String, Object> credits, Omitted omitted) {
    return Metadata.builder()
        .set(Metadata.Field.TITLE, text(credits.get("title"), omitted))
        .set(Metadata.Field.AUTHOR, WebText.ofNames(credits.get("constructors"), omitted))
        .set(Metadata.Field.EDITOR, WebText.ofNames(credits.get("editor"), omitted))
        .set(Metadata.Field.NOTES, WebText.of(credits.get("notes"), omitted))
        .set(Metadata.Field.COPYRIGHT, WebText.of(credits.get("copyright"), omitted))
        .set(Metadata.Field.DATE, Json.text(credits.get("publicationDate")))
        .set(Metadata.Field.IDENTIFIER, Json.text(credits.get("id")))
        .build();
  }
}
