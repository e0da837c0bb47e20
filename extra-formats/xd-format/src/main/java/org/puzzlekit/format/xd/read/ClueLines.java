package org.puzzlekit.format.xd.read;

import com.google.common.base.Suppliers;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.CluePlacer;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.format.xd.syntax.ClueLine;
import org.puzzlekit.format.xd.syntax.ClueParts;

/** The lines of the clues section, each clue with the key lines that belong to it. */
final class ClueLines {
  final List<ClueLine> clues = new ArrayList<>();

  /** The names of the clues that say more than "See 1". */
  final Supplier<Set<String>> namesWithOwnClue =
      Suppliers.memoize(() -> names(ClueLines::saysMore));

  private final ListMultimap<ClueLine, ClueLine> keys = LinkedListMultimap.create();

  ClueLines(List<NumberedLine> section, Context context) {
    Map<String, ClueLine> latest = new HashMap<>();
    List<ClueLine> early = new ArrayList<>();
    for (NumberedLine line : section) {
      ClueLine clue = ClueLine.parse(line).orElse(null);
      if (clue == null) {
        context.warning(
            "bad-value",
            "a clue must be like \"A1. Text ~ ANSWER\"; this line is ignored",
            line.location());
      } else if (clue.key().isEmpty()) {
        clues.add(clue);
        latest.put(clue.name(), clue);
      } else if (latest.containsKey(clue.name())) {
        keys.put(latest.get(clue.name()), clue);
      } else {
        early.add(clue);
      }
    }
    early.forEach(key -> keys.put(latest.getOrDefault(key.name(), key), key));
  }

  Set<String> names(Predicate<ClueLine> wanted) {
    return clues.stream().filter(wanted).map(ClueLine::name).collect(Collectors.toSet());
  }

  private static boolean saysMore(ClueLine clue) {
    return !CluePlacer.isPointerText(ClueParts.split(clue.rest(), answer -> false).text());
  }

  /** The lower-case letters that answers have. */
  Set<Integer> lowerCaseInAnswers() {
    return clues.stream()
        .filter(clue -> clue.rest().contains(ClueParts.TILDE))
        .flatMapToInt(
            clue -> clue.rest().substring(clue.rest().lastIndexOf(ClueParts.TILDE)).codePoints())
        .filter(Character::isLowerCase)
        .boxed()
        .collect(Collectors.toSet());
  }

  List<ClueLine> keysOf(ClueLine clue) {
    return keys.isEmpty() ? List.of() : keys.get(clue);
  }

  List<ClueLine> takeKeys(ClueLine clue) {
    return keys.isEmpty() ? List.of() : keys.removeAll(clue);
  }

  void reportKeysLeft(Context context) {
    for (ClueLine clue : keys.keySet()) {
      context.warning(
          "bad-value",
          "this line belongs to no clue in the grid and is ignored",
          keys.get(clue).get(0).line().location());
    }
  }
}
