package org.puzzlekit.api.support;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Position;

/** Finds the further entries of the clues that cover several. */
final class ClueLinker {
  static final Pattern POINTER = Pattern.compile("(?i)\\s*(?:see\\b.{0,30})?");

  private final CluePlacer placer;
  private final List<ClueList> lists;
  private @Nullable Set<List<Position>> withOwnClue;

  ClueLinker(CluePlacer placer, List<ClueList> lists) {
    this.placer = placer;
    this.lists = lists;
  }

  List<ClueList> link() {
    List<ClueList> linked = new ArrayList<>(lists.size());
    for (ClueList list : lists) {
      List<Clue> clues = new ArrayList<>(list.clues());
      clues.replaceAll(clue -> clue.cells().isEmpty() ? clue : link(clue));
      linked.add(ClueList.of(list.direction(), list.heading(), clues));
    }
    return linked;
  }

  private Clue link(Clue clue) {
    List<List<Position>> entries = placer.split(clue.allCells());
    if (entries.size() > 1 && CluePlacer.isPointer(clue)) {
      // Some files give "See 1" the cells of the whole answer; its number tells its own entry.
      for (List<Position> entry : entries.subList(1, entries.size())) {
        if (placer.findEntry(clue.label(), placer.directionOf(entry)).equals(entry)
            && !placer
                .findEntry(clue.label(), placer.directionOf(entries.get(0)))
                .equals(entries.get(0))) {
          return clue.withContinuations(List.of()).withCells(entry);
        }
      }
    }
    if (!clue.continuations().isEmpty()) {
      return clue;
    }
    if (entries.size() == 1 && !CharMatcher.inRange('0', '9').matchesAllOf(clue.label())) {
      entries = listedIn(clue.label(), entries.get(0));
    }
    return entries.size() < 2
        ? clue
        : clue.withCells(entries.get(0)).withContinuations(entries.subList(1, entries.size()));
  }

  /** The entries that a label lists; none unless it starts with this one and all exist. */
  private List<List<Position>> listedIn(String label, List<Position> first) {
    List<EntryName> names = EntryName.parseList(label);
    if (names.size() < 2
        || !placer.findEntry(names.get(0).number(), placer.directionOf(first)).equals(first)) {
      return List.of();
    }
    List<List<Position>> entries = new ArrayList<>(List.of(first));
    entries.addAll(placer.findAll(names.subList(1, names.size()), first, this::hasOwnClue));
    return new HashSet<>(entries).size() == names.size() ? entries : List.of();
  }

  private boolean hasOwnClue(List<Position> entry) {
    if (withOwnClue == null) {
      withOwnClue = entriesWithOwnClue(lists.stream().flatMap(list -> list.clues().stream()));
    }
    return withOwnClue.contains(entry);
  }

  static Set<List<Position>> entriesWithOwnClue(Stream<Clue> clues) {
    return clues
        .filter(clue -> !CluePlacer.isPointer(clue))
        .map(Clue::cells)
        .collect(Collectors.toSet());
  }
}
