package org.puzzlekit.format.puz.content;

import java.util.EnumSet;
import java.util.Set;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;

/** The GEXT section's byte for a cell. */
public final class CellFlags {
  public static final int UNKNOWN_BITS = 0x07;
  public static final int CIRCLE = 0x80;

  private CellFlags() {}

  public static Cell apply(Cell cell, int flags) {
    Set<Cell.Mark> marks = EnumSet.allOf(Cell.Mark.class);
    marks.removeIf(mark -> (flags & bit(mark)) == 0);
    return cell.withMarks(marks)
        .withStyle((flags & CIRCLE) != 0 ? CellStyle.CIRCLED : CellStyle.PLAIN);
  }

  public static int of(Cell cell) {
    int flags = cell.style().isCircled() ? CIRCLE : 0;
    for (Cell.Mark mark : cell.marks()) {
      flags |= bit(mark);
    }
    return flags;
  }

  private static int bit(Cell.Mark mark) {
    return switch (mark) {
      case PENCIL -> 0x08;
      case WAS_WRONG -> 0x10;
      case WRONG -> 0x20;
      case REVEALED -> 0x40;
    };
  }
}
