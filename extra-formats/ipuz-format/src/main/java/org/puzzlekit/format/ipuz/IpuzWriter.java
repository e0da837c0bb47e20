package org.puzzlekit.format.ipuz;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.Edits;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonWriter;

/** Builds the top-level object. */
final class IpuzWriter {

  private static final Set<String> KEYS_ABOUT_ANSWERS =
      Set.of("checksum", "answer", "Across", "Down");

  private static final Set<String> TABLES =
      Set.of("puzzle", "solution", "saved", "styles", "zones");

  private IpuzWriter() {}

  static void write(Crossword puzzle, OutputStream out, Context context) throws IOException {
    IpuzExtras kept =
        withoutStale(
            puzzle.attachment(IpuzExtras.class).orElseGet(IpuzExtras::new), puzzle, context);

    Map<String, Object> top = new LinkedHashMap<>();
    top.put("version", "http://ipuz.org/v2");
    top.put("kind", IpuzKinds.write(puzzle, kept));
    IpuzMetadata.put(puzzle.metadata(), kept.top, top, context);
    Map<String, Object> dimensions = new LinkedHashMap<>();
    dimensions.put("width", Json.number(puzzle.width()));
    dimensions.put("height", Json.number(puzzle.height()));
    dimensions.putAll(kept.dimensions);
    top.put("dimensions", dimensions);
    new GridWriter(puzzle.grid(), kept, context).putInto(top);
    boolean shown = puzzle.features().contains(CrosswordFeatures.ENUMERATIONS);
    if (shown || puzzle.features().contains(CrosswordFeatures.HIDDEN_ENUMERATIONS)) {
      top.put("showenumerations", shown ? Json.TRUE : Json.FALSE);
    }
    Map<String, Object> lists = new ClueWriter(puzzle, kept, context).write(puzzle.clueLists());
    if (!lists.isEmpty() || !kept.top.containsKey("clues")) {
      top.put("clues", lists);
    }
    HtmlText.addKept(kept.top, top);
    JsonWriter.write(top, key -> key.equals("clues") ? 2 : TABLES.contains(key) ? 1 : 0, out);
  }

  /** The extras without those that edits have made false. */
  private static IpuzExtras withoutStale(IpuzExtras all, Crossword puzzle, Context context) {
    Edits edits = all.editsIn(puzzle);
    if (!edits.any()) {
      return all;
    }
    Set<String> stale = new HashSet<>();
    Map<String, Object> volatility = Json.object(all.top.get("volatile"));
    volatility.keySet().stream()
        .filter(key -> Json.text(volatility.get(key)).equals("*"))
        .forEach(stale::add);
    if (edits.answersChanged()) {
      stale.addAll(KEYS_ABOUT_ANSWERS);
    }
    if (edits.cluesRearranged()) {
      stale.addAll(
          List.of("fakeclues", "fakecluegroups", "cells", "number", "numbers", "continued"));
    }
    boolean resized = edits.resized();
    if (resized) {
      stale.addAll(List.of("zones", "location"));
    }
    IpuzExtras kept = new IpuzExtras();
    kept.kinds.addAll(all.kinds);
    kept.listNames.putAll(all.listNames);
    kept.dimensions.putAll(all.dimensions);
    Set<String> dropped = new TreeSet<>();
    kept.top.putAll(without(stale, all.top, dropped));
    all.clues.forEach((key, members) -> kept.clues.put(key, without(stale, members, dropped)));
    all.cells.forEach(
        (key, members) ->
            kept.cells.put(key, without(resized ? members.keySet() : stale, members, dropped)));
    for (String key : dropped) {
      context.loss("extras", "the ipuz key \"" + key + "\" no longer fits the edited puzzle");
    }
    return kept;
  }

  /** A stale name covers the key itself and, as a namespace, every {@code name:...}. */
  private static Map<String, Object> without(
      Set<String> stale, Map<String, Object> members, Set<String> dropped) {
    Map<String, Object> rest = new LinkedHashMap<>();
    members.forEach(
        (key, value) -> {
          if (stale.contains(key)
              || stale.contains(key.substring(0, Math.max(0, key.lastIndexOf(':'))))) {
            dropped.add(key);
          } else {
            rest.put(key, value);
          }
        });
    return rest;
  }
}
