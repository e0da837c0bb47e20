package org.puzzlekit.api.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.ListDirections.Numbered;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;

/** Gives lists of clues their directions by their numbers, the surest case first. */
final class DirectionGuesser {
  private final List<Numbered> lists;
  private final Context context;
  private final List<Direction> directions = new ArrayList<>();
  private final List<String> allAcross;
  private final List<String> allDown;
  private final CluePlacer placer;

  DirectionGuesser(Grid drawn, List<Numbered> lists, Context context) {
    List<String> labels = drawn.cells().stream().map(Cell::label).toList();
    Grid grid = labels.stream().allMatch(String::isEmpty) ? drawn.withStandardLabels() : drawn;
    this.lists = lists;
    this.context = context;
    lists.forEach(list -> directions.add(list.direction()));
    allAcross = ListDirections.numbersOf(grid, Direction.ACROSS);
    allDown = ListDirections.numbersOf(grid, Direction.DOWN);
    placer = new CluePlacer(grid, CluePlacer.runLeftwards(grid, labels));
  }

  static boolean needsGuess(Numbered list) {
    return list.direction() == Direction.OTHER && !list.numbers().isEmpty();
  }

  List<Direction> guess() {
    decideBy(this::byWholeNumbers);
    decideBy(this::byBetterFit);
    if (lists.size() == 2) {
      decideBy(this::byWhatIsLeft);
    }
    if (!directions.containsAll(List.of(Direction.ACROSS, Direction.DOWN))) {
      decideBy(this::giveUp);
    }
    return directions;
  }

  private void decideBy(Function<Numbered, Direction> rule) {
    for (int i = 0; i < lists.size(); i++) {
      if (directions.get(i) == Direction.OTHER && needsGuess(lists.get(i))) {
        directions.set(i, rule.apply(lists.get(i)));
      }
    }
  }

  /** Such a list may share its direction, as a second set of clues does. */
  private Direction byWholeNumbers(Numbered list) {
    boolean across = list.numbers().equals(allAcross);
    return across == list.numbers().equals(allDown) || list.numbers().contains("")
        ? Direction.OTHER
        : across ? Direction.ACROSS : Direction.DOWN;
  }

  private Direction byBetterFit(Numbered list) {
    long lead = fitting(list, Direction.ACROSS) - fitting(list, Direction.DOWN);
    return lead == 0 ? Direction.OTHER : ifFree(list, lead > 0 ? Direction.ACROSS : Direction.DOWN);
  }

  private Direction byWhatIsLeft(Numbered list) {
    return ifFree(list, directions.contains(Direction.ACROSS) ? Direction.DOWN : Direction.ACROSS);
  }

  private Direction ifFree(Numbered list, Direction direction) {
    if (fitting(list, direction) * 2 <= list.numbers().size() || directions.contains(direction)) {
      return Direction.OTHER;
    }
    String name = direction == Direction.ACROSS ? "Across" : "Down";
    context.note("dialect", "the list's numbers suggest that it is " + name, list.heading());
    return direction;
  }

  private Direction giveUp(Numbered list) {
    context.warning(
        "unplaced-clue",
        "neither its heading nor its numbers tell which way the list runs, so its clues are tied to no entry",
        list.heading());
    return Direction.OTHER;
  }

  private long fitting(Numbered list, Direction direction) {

    return list.numbers().stream()
        .filter(number -> !placer.findEntry(number, direction).isEmpty())
        .count();
  }
}
