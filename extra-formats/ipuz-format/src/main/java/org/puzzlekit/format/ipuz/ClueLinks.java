package org.puzzlekit.format.ipuz;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.puzzlekit.api.support.CluePlacer;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;

/** The keys of a clue that name other entries, {@code continued} and {@code references}. */
final class ClueLinks {
  private ClueLinks() {}

  /**
   * Removes the key and gives its entries, unless one of them cannot be found.
   *
   * @param headings the direction of each list, as a link may name a list by its own heading
   */
  static List<List<Position>> take(
      Map<String, Object> members,
      String key,
      Direction likely,
      Map<String, Direction> headings,
      CluePlacer placer) {
    List<List<Position>> entries = new ArrayList<>();
    for (Object item : Json.oneOrMany(members.get(key))) {
      Map<String, Object> named = Json.object(item);
      String number = HtmlText.readLabel(named.isEmpty() ? item : named.get("number"));
      String list = Json.text(named.get("direction"));
      Direction direction = headings.getOrDefault(list, ClueReader.directionNamed(list));
      List<Position> cells = placer.find(new EntryName(number, direction), likely);
      if (cells.isEmpty()
          || (direction == Direction.OTHER && !list.isBlank())
          || !Set.of("number", "direction").containsAll(named.keySet())) {
        return List.of();
      }
      entries.add(cells);
    }
    members.remove(key);
    return entries;
  }

  /** Adds the key, and returns false if some entry has no number that leads to it. */
  static boolean put(
      Map<String, Object> members, String key, List<List<Position>> entries, CluePlacer placer) {
    List<Object> items = new ArrayList<>();
    for (List<Position> entry : entries) {
      EntryName name = placer.nameOf(entry).orElse(null);
      if (name == null) {
        return false;
      }
      Map<String, Object> item = new LinkedHashMap<>();
      item.put("direction", name.direction() == Direction.ACROSS ? "Across" : "Down");
      item.put("number", HtmlText.writeLabel(name.number()));
      items.add(item);
    }
    members.put(key, items);
    return true;
  }
}
