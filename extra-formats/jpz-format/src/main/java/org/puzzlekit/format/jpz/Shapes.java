package org.puzzlekit.format.jpz;

import java.util.List;
import java.util.Locale;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;

/** Infers directions, which jpz never states. */
final class Shapes {
  private Shapes() {}

  /** Across or down for an unbroken forward run of two or more cells. */
  static Direction of(List<Position> cells) {
    boolean across = cells.size() > 1;
    boolean down = across;
    for (int i = 1; i < cells.size(); i++) {
      int stepX = cells.get(i).x() - cells.get(i - 1).x();
      int stepY = cells.get(i).y() - cells.get(i - 1).y();
      across &= stepX == 1 && stepY == 0;
      down &= stepX == 0 && stepY == 1;
    }
    return across ? Direction.ACROSS : down ? Direction.DOWN : Direction.OTHER;
  }

  /** The direction that a list's title names, or else the one that all its entries have. */
  static Direction ofList(String title, List<List<Position>> entries) {
    String name = title.replace(":", "").strip();
    if (name.equalsIgnoreCase("across") || name.equalsIgnoreCase("down")) {
      return Direction.valueOf(name.toUpperCase(Locale.ROOT));
    }
    List<Direction> shapes =
        entries.stream().filter(cells -> cells.size() > 1).map(Shapes::of).distinct().toList();
    return shapes.size() == 1 ? shapes.get(0) : Direction.OTHER;
  }
}
