/** @import { Block, Nonogram } from "./types.js" */

export const UNKNOWN = 0;
export const CROSS = -1;

/** What the solver has put in a nonogram's cells: an ink's number, a cross or nothing. */
export class Marks {
  /**
   * The changes of each stroke, as cells and what they held.
   * @type {Map<number, number>[]}
   */
  strokes = [];

  /**
   * @param {Nonogram} puzzle
   * @param {unknown[]} saved
   */
  constructor(puzzle, saved) {
    this.width = puzzle.columns.length;
    this.height = puzzle.rows.length;
    this.cells = Array.from({ length: this.width * this.height }, (_, i) => {
      const mark = Number(saved[i]);
      return mark === CROSS || mark in puzzle.colors ? mark : UNKNOWN;
    });
    /** The rows, and then the columns. */
    this.lines = [
      ...puzzle.rows.map((clue, y) => ({ clue, cells: puzzle.columns.map((_, x) => y * this.width + x) })),
      ...puzzle.columns.map((clue, x) => ({ clue, cells: puzzle.rows.map((_, y) => y * this.width + x) })),
    ];
  }

  /**
   * Marks some cells, as one step to undo.
   * @param {number[]} cells
   * @param {number} mark
   */
  paint(cells, mark) {
    this.strokes.push(new Map(cells.map((cell) => [cell, this.cells[cell]])));
    cells.forEach((cell) => (this.cells[cell] = mark));
  }

  undo() {
    this.strokes.pop()?.forEach((mark, cell) => (this.cells[cell] = mark));
  }

  /**
   * Whether a line meets its clue, and which numbers are done. Short of that, a number is done if its block is closed
   * and nothing is unknown between it and an end of the line.
   * @param {number} line
   */
  judge(line) {
    const { clue, cells } = this.lines[line];
    const marks = cells.map((cell) => this.cells[cell]);
    const blocks = blocksOf(marks);
    const met = blocks.length === clue.length && agreeing(blocks, clue) === clue.length;
    const fromStart = agreeing(closedBlocksOf(marks), clue);
    const fromEnd = agreeing(closedBlocksOf([...marks].reverse()), [...clue].reverse());
    const plausible = fromStart + fromEnd <= clue.length && marks.includes(UNKNOWN);
    return { met, done: clue.map((_, i) => met || (plausible && (i < fromStart || i >= clue.length - fromEnd))) };
  }
}

/** @param {number[]} marks */
function blocksOf(marks) {
  /** @type {Block[]} */
  const blocks = [];
  marks.forEach((mark, i) => {
    if (mark > 0 && mark === marks[i - 1]) {
      blocks[blocks.length - 1][0]++;
    } else if (mark > 0) {
      blocks.push([1, mark]);
    }
  });
  return blocks;
}

/**
 * The blocks before the first unknown cell, less one that may still grow into it.
 * @param {number[]} marks
 */
function closedBlocksOf(marks) {
  const known = marks.slice(0, Math.max(0, marks.indexOf(UNKNOWN)));
  return blocksOf(known).slice(0, known[known.length - 1] > 0 ? -1 : undefined);
}

/**
 * How many blocks from the start are those of the clue.
 * @param {Block[]} blocks
 * @param {Block[]} clue
 */
function agreeing(blocks, clue) {
  const differing = blocks.findIndex(([length, ink], i) => clue[i]?.[0] !== length || clue[i][1] !== ink);
  return differing < 0 ? blocks.length : differing;
}
