/** @import { Clue, Crossword } from "./types.js" */

/** @typedef {{cells: number[], clue?: Clue}} Run The cells that one answer is typed along. */

/** Where the solver is in a crossword: a run, and a place in it. */
export class Cursor {
  /** @type {Run[]} */
  runs = [];
  /** @type {Map<Clue, Run>} */
  runOfClue = new Map();
  place = 0;

  /** @param {Crossword} puzzle */
  constructor(puzzle) {
    this.puzzle = puzzle;
    const clued = puzzle.lists.flatMap((list) =>
      list.clues.flatMap((clue) => (clue.entries?.length ? [{ cells: clue.entries.flat(), clue }] : [])),
    );
    /** @type {Map<string, Run>} */
    const byContinuation = new Map();
    clued.forEach((run) => run.clue.entries?.slice(1).forEach((entry) => byContinuation.set(entry.join(), run)));
    // A clue such as "See 1" stands for the linked clue that covers its entry.
    clued.forEach((run) => this.runOfClue.set(run.clue, byContinuation.get(run.cells.join()) ?? run));
    this.runs = [
      ...clued.filter((run) => this.runOfClue.get(run.clue) === run),
      ...puzzle.unclued.map((cells) => ({ cells })),
    ];
    /** @type {Run[][]} */
    this.runsAt = puzzle.cells.map(() => []);
    this.runs.forEach((run) => new Set(run.cells).forEach((cell) => this.runsAt[cell].push(run)));
    puzzle.cells.forEach((cell, i) => {
      if (!cell.type && this.runsAt[i].length === 0) {
        this.runs.push({ cells: [i] });
        this.runsAt[i] = this.runs.slice(-1);
      }
    });
    this.run = this.runs[0] ?? { cells: [0] };
  }

  get cell() {
    return this.run.cells[this.place];
  }

  /**
   * @param {Run} run
   * @param {number} cell
   */
  goTo(run, cell = run.cells[0]) {
    this.run = run;
    this.place = run.cells.indexOf(cell);
  }

  /**
   * Whether a run goes along its row at one of its cells.
   * @param {Run} run
   * @param {number} cell
   */
  isAcross(run, cell) {
    const entry = run.clue?.entries?.find((cells) => cells.includes(cell)) ?? run.cells;
    const place = entry.indexOf(cell);
    const neighbour = entry[place + 1] ?? entry[place - 1] ?? cell;
    return Math.floor(neighbour / this.puzzle.width) === Math.floor(cell / this.puzzle.width);
  }

  /**
   * Goes to a cell in the same direction if it can, or turns if it is there already.
   * @param {number} cell
   */
  select(cell) {
    const runs = this.runsAt[cell];
    if (runs.length > 0 && cell === this.cell) {
      this.goTo(runs[(runs.indexOf(this.run) + 1) % runs.length], cell);
    } else if (runs.length > 0) {
      this.enterAt(cell, this.isAcross(this.run, this.cell));
    }
  }

  /**
   * @param {number} cell
   * @param {boolean} across
   */
  enterAt(cell, across) {
    const along = this.runsAt[cell].filter((run) => this.isAcross(run, cell) === across);
    this.goTo(along.includes(this.run) ? this.run : (along[0] ?? this.runsAt[cell][0]), cell);
  }

  /**
   * An arrow across the direction of typing turns first. Otherwise it moves, over any blocks.
   * @param {number} dx
   * @param {number} dy
   */
  arrow(dx, dy) {
    const { width, cells } = this.puzzle;
    const before = this.run;
    if (this.runsAt[this.cell].length > 0) {
      this.enterAt(this.cell, dy === 0);
    }
    if (this.isAcross(this.run, this.cell) !== this.isAcross(before, this.cell)) {
      return;
    }
    let x = (this.cell % width) + dx;
    for (
      let next = this.cell + dx + dy * width;
      x >= 0 && x < width && next in cells;
      next += dx + dy * width, x += dx
    ) {
      if (!cells[next].type) {
        this.enterAt(next, dy === 0);
        return;
      }
    }
  }

  /**
   * Moves along the run, but not beyond its ends.
   * @param {number} cells
   */
  step(cells) {
    this.place = Math.max(0, Math.min(this.run.cells.length - 1, this.place + cells));
  }

  /**
   * Goes to the next or the previous run, and returns whether it did.
   * @param {1 | -1} way
   * @param {boolean} wraps
   */
  jump(way, wraps) {
    const index = this.runs.indexOf(this.run) + way;
    const run = this.runs[wraps ? (index + this.runs.length) % this.runs.length : index];
    if (run) {
      this.goTo(run);
    }
    return run !== undefined;
  }
}
