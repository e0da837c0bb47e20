package org.puzzlekit.format.ipuz;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.CluePlacer;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;

/** Builds the clue lists, with cells on every clue or on none. */
final class ClueWriter {
  private final Grid grid;
  private final IpuzExtras kept;
  private final Context context;
  private final Supplier<CluePlacer> rightwards;
  private final Supplier<CluePlacer> placer;
  private final boolean showsEnumerations;
  private final boolean standard;
  private final boolean givesCells;
  private final Map<IpuzExtras.ClueKey, Integer> seen = new HashMap<>();
  private final Map<IpuzExtras.ClueKey, Map<String, Object>> unwritten;

  ClueWriter(Crossword puzzle, IpuzExtras kept, Context context) {
    this.grid = puzzle.grid();
    this.kept = kept;
    this.context = context;
    standard =
        Collections.disjoint(
            puzzle.features(),
            List.of(
                CrosswordFeatures.CUSTOM_LABELS,
                CrosswordFeatures.FREE_ENTRIES,
                CrosswordFeatures.CLUE_HEADINGS));
    showsEnumerations = puzzle.features().contains(CrosswordFeatures.ENUMERATIONS);
    rightwards = Suppliers.memoize(() -> new CluePlacer(grid));
    givesCells = needsCells(puzzle);
    placer = Suppliers.memoize(() -> placerOfAReader(puzzle));
    unwritten = new HashMap<>(kept.clues);
  }

  /**
   * Some programs take either the cells of all clues, or else deal the clues out to all entries.
   */
  private boolean needsCells(Crossword puzzle) {
    int placed = 0;
    for (ClueList list : puzzle.clueLists()) {
      for (Clue clue : list.clues()) {
        if (!clue.cells().isEmpty()) {
          placed++;
          if (!leadsTo(number(clue, list.direction()), list.direction(), clue)) {
            return true;
          }
        }
      }
    }
    return placed != grid.standardEntries().size();
  }

  /** Entries run leftwards for a reader only if every Across clue comes with its cells. */
  private CluePlacer placerOfAReader(Crossword puzzle) {
    List<Clue> across =
        puzzle.clueLists().stream()
            .filter(list -> list.direction() == Direction.ACROSS)
            .flatMap(list -> list.clues().stream())
            .toList();
    boolean leftwards =
        givesCells
            && across.stream().noneMatch(clue -> clue.cells().isEmpty())
            && CluePlacer.runLeftwards(
                grid, across.stream().map(clue -> number(clue, Direction.ACROSS)).toList());
    return leftwards ? new CluePlacer(grid, true) : rightwards.get();
  }

  Map<String, Object> write(List<ClueList> lists) {
    Map<String, Object> named = new LinkedHashMap<>();
    Set<Object> fakeLists = new HashSet<>(Json.oneOrMany(kept.top.get("fakecluegroups")));
    for (ClueList list : lists) {
      String name = name(list);
      if (named.containsKey(name)) {
        // Keys must differ, so the list's place is spelt in white space, which readers trim.
        name += name.contains(":") ? "" : ":" + list.heading();
        name += Integer.toBinaryString(named.size()).replace('1', ' ').replace('0', '\t');
      }
      boolean fake = Json.isTrue(kept.top.get("fakeclues")) || fakeLists.contains(name);
      List<Object> clues = new ArrayList<>(list.clues().size());
      for (Clue clue : list.clues()) {
        Map<String, Object> others =
            unwritten.isEmpty()
                ? null
                : unwritten.remove(IpuzExtras.ClueKey.next(list.heading(), clue, seen));
        clues.add(
            clue(
                clue,
                fake ? Direction.OTHER : list.direction(),
                others == null ? Map.of() : others));
      }
      named.put(name, clues);
    }
    if (unwritten.values().stream().anyMatch(members -> !members.isEmpty())) {
      context.loss(
          "extras", "the further ipuz keys of clues that were moved or removed are left out");
    }
    return named;
  }

  private String name(ClueList list) {
    String usual =
        switch (list.direction()) {
          case ACROSS -> "Across";
          case DOWN -> "Down";
          case OTHER -> "Clues";
        };
    return kept.listNames.getOrDefault(
        list.direction() + list.heading(),
        list.hasUsualHeading() ? usual : usual + ":" + list.heading());
  }

  private Object clue(Clue clue, Direction direction, Map<String, Object> others) {
    List<Position> cells = clue.cells();
    String number =
        others.containsKey("number")
            ? HtmlText.readLabel(others.get("number"))
            : number(clue, direction);
    boolean found = cells.isEmpty() || (!givesCells && leadsTo(number, direction, clue));
    String html = HtmlText.write(clue.text(), others.get("clue"));
    if (found
        && !number.isEmpty()
        && number.equals(clue.label())
        && others.isEmpty()
        && clue.enumeration().isEmpty()
        && clue.explanation().isEmpty()
        && clue.continuations().isEmpty()
        && clue.references().isEmpty()
        && clue.hints().isEmpty()) {
      return List.of(HtmlText.writeLabel(number), html);
    }
    Map<String, Object> members = new LinkedHashMap<>();
    if (!number.isEmpty()) {
      members.put("number", HtmlText.writeLabel(number));
    }
    if (!number.equals(clue.label())) {
      members.put("label", Json.text(HtmlText.writeLabel(clue.label())));
    }
    members.put("clue", html);
    if (clue.isEnumerationHidden() && showsEnumerations) {
      context.loss(
          "hidden-enumerations",
          "ipuz hides either all enumerations or none, so the hidden ones are left out");
    } else if (!clue.enumeration().isEmpty()) {
      members.put("enumeration", clue.enumeration());
    }
    if (!clue.explanation().isEmpty() || others.get("explanation") instanceof HtmlText.Source) {
      members.put("explanation", HtmlText.write(clue.explanation(), others.get("explanation")));
    }
    if (!found) {
      members.put("cells", ClueCells.write(cells));
    }
    if (!clue.hints().isEmpty()) {
      members.put("hints", clue.hints().stream().map(Html::render).toList());
    }
    putLinks(members, "continued", clue.continuations(), CrosswordFeatures.LINKED_CLUES);
    putLinks(members, "references", clue.references(), CrosswordFeatures.REFERENCES);
    HtmlText.addKept(others, members);
    return members;
  }

  private void putLinks(
      Map<String, Object> members, String key, List<List<Position>> entries, Feature feature) {
    if (!entries.isEmpty() && !ClueLinks.put(members, key, entries, placer.get())) {
      context.loss(feature.code(), "ipuz can name only an entry that its number leads to");
    }
  }

  private boolean leadsTo(String number, Direction direction, Clue clue) {
    if (standard && direction != Direction.OTHER && number.equals(clue.label())) {
      return true;
    }
    // One cell at the end of an entry could pass for the start of one that runs leftwards.
    return rightwards.get().find(number, direction).equals(clue.cells())
        && (clue.cells().size() > 1 || grid.walkLeftwards(clue.cells().get(0)).size() < 2);
  }

  /** The first cell's label where there is one; never a number that leads to other cells. */
  private String number(Clue clue, Direction direction) {
    if (clue.cells().isEmpty()) {
      return direction == Direction.OTHER ? clue.label() : "";
    }
    String label = grid.cell(clue.cells().get(0)).label();
    return label.isEmpty() || clue.label().isEmpty() ? clue.label() : label;
  }
}
