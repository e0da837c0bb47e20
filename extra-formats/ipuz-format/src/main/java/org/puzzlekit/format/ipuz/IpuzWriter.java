package org.puzzlekit.format.ipuz;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Position;

/** Builds the top-level object. */
final class IpuzWriter {
  private static final String CROSSWORD = "http://ipuz.org/crossword";
  private static final Set<String> KEYS_ABOUT_ANSWERS =
      Set.of("checksum", "answer", "Across", "Down");

  private IpuzWriter() {}

  static void write(Crossword puzzle, OutputStream out, Context context) throws IOException {
    IpuzExtras extras = puzzle.attachment(IpuzExtras.class).orElse(null);
    Leftovers kept = extras == null ? new Leftovers() : stillTrue(extras, puzzle, context);

    Map<String, Object> top = new LinkedHashMap<>();
    top.put("version", "http://ipuz.org/v2");
    List<String> kinds = new ArrayList<>(List.of(CROSSWORD + "#1"));
    if (puzzle.isDiagramless()) {
      kinds.add(CROSSWORD + "/diagramless#1");
    }
    kinds.addAll(kept.kinds);
    top.put("kind", kinds);
    IpuzMetadata.put(puzzle.metadata(), kept.top, top, context);
    Map<String, Object> dimensions = new LinkedHashMap<>();
    dimensions.put("width", Json.number(puzzle.width()));
    dimensions.put("height", Json.number(puzzle.height()));
    dimensions.putAll(kept.dimensions);
    top.put("dimensions", dimensions);
    new GridWriter(puzzle.grid(), kept, context).putInto(top);
    if (puzzle.features().contains(CrosswordFeatures.ENUMERATIONS)) {
      top.put("showenumerations", kept.top.getOrDefault("showenumerations", Json.TRUE));
    }
    Map<String, Object> lists = new ClueWriter(puzzle, kept, context).write(puzzle.clueLists());
    if (!lists.isEmpty() || !kept.top.containsKey("clues")) {
      top.put("clues", lists);
    }
    HtmlText.addKept(kept.top, top);
    JsonOutput.write(top, out);
  }

  /** The leftovers without those that edits have made false. */
  private static Leftovers stillTrue(IpuzExtras extras, Crossword puzzle, Context context) {
    Crossword original = extras.original();
    Leftovers all = extras.leftovers();
    if (original.equals(puzzle)) {
      return all;
    }
    Set<String> stale = new HashSet<>();
    Json.object(all.top.get("volatile"))
        .forEach(
            (extension, when) -> {
              if (Json.text(when).equals("*")) {
                stale.add(extension);
              }
            });
    if (!original.answersDigest().equals(puzzle.answersDigest())) {
      stale.addAll(KEYS_ABOUT_ANSWERS);
    }
    if (!entries(original).equals(entries(puzzle))) {
      stale.addAll(
          List.of("fakeclues", "fakecluegroups", "cells", "number", "numbers", "continued"));
    }
    boolean resized = original.width() != puzzle.width() || original.height() != puzzle.height();
    if (resized) {
      stale.addAll(List.of("zones", "location"));
    }
    Leftovers kept = new Leftovers();
    kept.kinds.addAll(all.kinds);
    kept.listNames.putAll(all.listNames);
    kept.dimensions.putAll(all.dimensions);
    Set<String> dropped = new TreeSet<>();
    kept.top.putAll(without(stale, all.top, dropped));
    all.clues.forEach((key, members) -> kept.clues.put(key, without(stale, members, dropped)));
    all.cells.forEach(
        (key, members) ->
            kept.cells.put(key, without(resized ? members.keySet() : stale, members, dropped)));
    dropped.forEach(
        key ->
            context.loss(
                "extras", "the ipuz key \"" + key + "\" no longer fits the edited puzzle"));
    return kept;
  }

  private static List<List<Position>> entries(Crossword puzzle) {
    return puzzle.clueLists().stream()
        .flatMap(list -> list.clues().stream())
        .map(Clue::cells)
        .toList();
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
