package org.puzzlekit.api.support;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.ListDirections.Numbered;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;

/** Gives lists of clues their directions by their numbers, the surest case first. */
final class DirectionGuesser {
  private static final String OTHER_WORDS = "(?is)(diagonal|bonus|extra|theme|meta|bands?\\b).*|";
  private static final Pattern NOT_ACROSS = Pattern.compile(OTHER_WORDS + "columns");
  private static final Pattern NOT_DOWN = Pattern.compile(OTHER_WORDS + "rows");

  private final List<Numbered> lists;
  private final Context context;
  private final List<Direction> directions = new ArrayList<>();
  // The numbers that have a clue.
  private final SetMultimap<Direction, String> taken = HashMultimap.create();
  private final Multiset<List<String>> numberings = HashMultiset.create();
  private final List<String> allAcross;
  private final List<String> allDown;
  private final CluePlacer placer;
  private final boolean anyNamed;

  DirectionGuesser(Grid drawn, List<Numbered> lists, Context context) {
    List<String> labels = drawn.cells().stream().map(Cell::label).toList();
    Grid grid = labels.stream().allMatch(String::isEmpty) ? drawn.withStandardLabels() : drawn;
    this.lists = lists;
    this.context = context;
    for (Numbered list : lists) {
      directions.add(list.direction());
      taken.putAll(list.direction(), list.numbers());
      numberings.add(list.numbers());
    }
    anyNamed = isTaken(Direction.ACROSS) || isTaken(Direction.DOWN);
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
    if (lists.stream().filter(list -> !list.numbers().isEmpty()).count() == 2) {
      decideBy(list -> ifFree(list, isTaken(Direction.ACROSS) ? Direction.DOWN : Direction.ACROSS));
    }
    undecided().mapToObj(lists::get).filter(this::seemsToNeedEntries).forEach(this::warnOfUntied);
    return directions;
  }

  private IntStream undecided() {
    return IntStream.range(0, lists.size())
        .filter(i -> directions.get(i) == Direction.OTHER && needsGuess(lists.get(i)));
  }

  private void decideBy(Function<Numbered, Direction> rule) {
    for (int i : undecided().toArray()) {
      directions.set(i, rule.apply(lists.get(i)));
      taken.putAll(directions.get(i), lists.get(i).numbers());
    }
  }

  /** Such a list may share its direction, as a second set of clues does. */
  private Direction byWholeNumbers(Numbered list) {
    boolean across = list.numbers().equals(allAcross);
    Direction direction = across ? Direction.ACROSS : Direction.DOWN;
    if (across == list.numbers().equals(allDown)
        || list.numbers().contains("")
        || !mayRun(list, direction)
        || (isTaken(direction) && mayMatchByChance(list, direction))) {
      return Direction.OTHER;
    }
    context.note(
        "dialect",
        "the list has just the " + nameOf(direction) + " numbers, so it runs that way",
        list.heading());
    return direction;
  }

  /**
   * Any list may count 1, 2, 3, as the Down entries of a small grid do. A second set of clues says
   * which way it runs, or has a list for the other direction too.
   */
  private boolean mayMatchByChance(Numbered list, Direction direction) {
    List<String> numbers = list.numbers();
    return numbers.get(numbers.size() - 1).equals(Integer.toString(numbers.size()))
        && numberings.count(direction == Direction.ACROSS ? allDown : allAcross) < 2
        && Stream.of(list.heading().split("\\s"))
            .noneMatch(word -> DirectionWords.of(word) == direction);
  }

  private Direction byBetterFit(Numbered list) {
    long lead = fitting(list, Direction.ACROSS) - fitting(list, Direction.DOWN);
    return lead == 0 ? Direction.OTHER : ifFree(list, lead > 0 ? Direction.ACROSS : Direction.DOWN);
  }

  private Direction ifFree(Numbered list, Direction direction) {
    long fitting = fitting(list, direction);
    // Beside a list that names its direction, a few numbers that fit are no proof.
    boolean few =
        anyNamed && fitting * 2 < (direction == Direction.ACROSS ? allAcross : allDown).size();
    if (few
        || fitting * 2 <= list.numbers().size()
        || isTaken(direction)
        || !mayRun(list, direction)) {
      return Direction.OTHER;
    }
    context.repair(
        "bad-value",
        "the heading names no direction; the list is taken to be "
            + nameOf(direction)
            + ", which its numbers fit",
        list.heading());
    return direction;
  }

  private static boolean mayRun(Numbered list, Direction direction) {
    return list.mayGuess()
        && !(direction == Direction.ACROSS ? NOT_ACROSS : NOT_DOWN)
            .matcher(list.heading())
            .matches();
  }

  private static String nameOf(Direction direction) {
    return direction == Direction.ACROSS ? "Across" : "Down";
  }

  private boolean isTaken(Direction direction) {
    return taken.containsKey(direction);
  }

  /**
   * Whether a direction has no list yet, or one of its numbers is that of an entry without a clue.
   */
  private boolean seemsToNeedEntries(Numbered list) {
    for (Direction direction : List.of(Direction.ACROSS, Direction.DOWN)) {
      if ((!isTaken(direction) && mayRun(list, direction))
          || list.numbers().stream()
              .anyMatch(
                  number ->
                      !taken.containsEntry(direction, number)
                          && !placer.findEntry(number, direction).isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private void warnOfUntied(Numbered list) {
    context.repair(
        "unplaced-clue",
        "neither its heading nor its numbers tell which way the list runs, so its clues are tied to no entry",
        list.heading());
  }

  private long fitting(Numbered list, Direction direction) {
    return list.numbers().stream()
        .filter(number -> !placer.findEntry(number, direction).isEmpty())
        .count();
  }
}
