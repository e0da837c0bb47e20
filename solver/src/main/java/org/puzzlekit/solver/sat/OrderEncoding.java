package org.puzzlekit.solver.sat;

import java.util.Arrays;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;
import org.puzzlekit.solver.logic.GridLine;
import org.puzzlekit.solver.logic.Placements;
import org.sat4j.core.VecInt;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;

/**
 * Writes what is still open on a board as clauses. A variable says either that a cell has a colour,
 * or that a block starts at or before a position. Only starts that line logic allows get one.
 */
final class OrderEncoding {
  static final int TRUE = Integer.MAX_VALUE;
  static final int FALSE = -TRUE;

  private final CandidateGrid board;
  private final Budget budget;
  private final ISolver sat;
  private final VecInt clause = new VecInt();

  // By cell: a literal for each plane of its row.
  private final int[][] cellLiterals;
  private int variables;

  OrderEncoding(CandidateGrid board, ISolver sat, Budget budget) {
    this.board = board;
    this.sat = sat;
    this.budget = budget;
    cellLiterals = new int[board.width * board.height][];
  }

  /** A generous estimate of the heap that Sat4j needs for this board. */
  static long estimateBytes(CandidateGrid board) {
    long tables = (long) board.width * board.height * (32 + 4L * board.paletteSize);
    return tables + 400 * board.surplus() + 600 * Placements.countEntries(board);
  }

  void encode() throws ContradictionException {
    for (int y = 0; y < board.height; y++) {
      for (int x = 0; x < board.width; x++) {
        encodeCell(x, y);
      }
    }
    for (int number = 0; number < board.lines.length; number++) {
      encodeLine(number);
    }
  }

  /** The literal that says that a cell has a colour; a constant if that was settled. */
  int hasColor(int x, int y, int color) {
    int[] colors = board.lines[y].colors;
    for (int plane = 0; plane < colors.length; plane++) {
      if (colors[plane] == color) {
        return cellLiterals[y * board.width + x][plane];
      }
    }
    return FALSE;
  }

  private int newVariable() {
    sat.registerLiteral(++variables);
    return variables;
  }

  private void encodeCell(int x, int y) throws ContradictionException {
    int[] colors = board.lines[y].colors;
    int[] literals = new int[colors.length];
    cellLiterals[y * board.width + x] = literals;
    budget.spend(20L * colors.length);
    int count = 0;
    for (int color : colors) {
      count += board.allows(y, x, color) ? 1 : 0;
    }
    int previous = 0;
    for (int plane = 0; plane < colors.length; plane++) {
      if (!board.allows(y, x, colors[plane])) {
        literals[plane] = FALSE;
      } else if (count == 1) {
        literals[plane] = TRUE;
      } else {
        literals[plane] = count == 2 && previous != 0 ? -previous : newVariable();
        previous = literals[plane];
      }
    }
    if (count > 2) {
      add(literals);
      int[] open = Arrays.stream(literals).filter(literal -> literal != FALSE).toArray();
      sat.addAtMost(new VecInt(open), 1);
    }
  }

  private void encodeLine(int number) throws ContradictionException {
    GridLine line = board.lines[number];
    Placements placements = new Placements(board, number);
    budget.spend(10L * line.size * line.colors.length);
    Starts[] starts = new Starts[line.blocks()];
    for (int block = 0; block < starts.length; block++) {
      Starts own = encodeStarts(placements, block);
      starts[block] = own;
      int length = line.lengths[block];
      for (int i = own.first; i < own.last() + length; i++) {
        add(-own.by(i), own.by(i - length), cell(number, i, line.color(block)));
      }
      if (block > 0) {
        int distance = line.stride(block - 1);
        for (int i = own.first; i <= own.last(); i++) {
          if (own.by(i) != own.by(i - 1)) {
            add(-own.by(i), starts[block - 1].by(i - distance));
          }
        }
      }
    }
    for (int plane = 0; plane < line.colors.length; plane++) {
      if (plane == 0 || line.colors.length > 2) {
        encodeGaps(number, starts, plane);
      }
    }
  }

  private Starts encodeStarts(Placements placements, int block) throws ContradictionException {
    VecInt literals = new VecInt();
    int previous = FALSE;
    for (int start = placements.first(block); start < placements.last(block); start++) {
      if (placements.isPossible(placements.entry(block, start))) {
        int variable = newVariable();
        add(-previous, variable);
        previous = variable;
      }
      literals.push(previous);
    }
    return new Starts(placements.first(block), literals);
  }

  /**
   * Between neighbouring blocks lies background (plane 0). For another plane, says that its colour
   * does not occur between the blocks of that colour, which is implied but propagates sooner.
   */
  private void encodeGaps(int number, Starts[] starts, int plane) throws ContradictionException {
    GridLine line = board.lines[number];
    int before = -1;
    for (int after = 0; after <= starts.length; after++) {
      if (after < starts.length && plane != 0 && line.planes[after] != plane) {
        continue;
      }
      int from = before < 0 ? 0 : starts[before].first + line.lengths[before];
      int to = after == starts.length ? line.size : starts[after].last();
      for (int i = from; i < to; i++) {
        int passed = before < 0 ? TRUE : starts[before].by(i - line.lengths[before]);
        int begun = after == starts.length ? FALSE : starts[after].by(i);
        int colored = cell(number, i, line.colors[plane]);
        add(-passed, begun, plane == 0 ? colored : -colored);
      }
      before = after;
    }
  }

  private int cell(int line, int position, int color) {
    return line < board.height
        ? hasColor(position, line, color)
        : hasColor(line - board.height, position, color);
  }

  /** Adds a clause whose literals may be constants. */
  void add(int... literals) throws ContradictionException {
    budget.spend(20);
    clause.clear();
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
      if (literal != FALSE) {
        clause.push(literal);
      }
    }
    budget.spend(300);
    sat.addClause(clause);
  }

  /** The order variables of one block. */
  private static final class Starts {
    final int first;
    private final VecInt literals;

    Starts(int first, VecInt literals) {
      this.first = first;
      this.literals = literals;
    }

    int last() {
      return first + literals.size();
    }

    /** The literal that says that the block starts at or before the position. */
    int by(int position) {
      if (position < first) {
        return FALSE;
      }
      return position >= last() ? TRUE : literals.get(position - first);
    }
  }
}
