/** @import { Crossword } from "./types.js" */

/** @typedef {"" | "wrong" | "revealed"} Mark */

const MOST_UNDONE = 200;

/** @param {string} text */
function comparable(text) {
  return text.normalize("NFC").toUpperCase();
}

/**
 * Whether an entry will do for an answer. Keyboards lack curly quotes and many accents, and programs commonly take the
 * first letter of a rebus.
 * @param {string} entered
 * @param {string} answer
 */
function stands(entered, answer) {
  const plain = (/** @type {string} */ text) =>
    comparable(text).replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/[–—]/g, "-");
  const unaccented = plain(answer)
    .normalize("NFD")
    .replace(/(?<=[A-Z])\p{M}+/gu, "")
    .normalize("NFC");
  return [plain(answer), unaccented].some((form) => [form, [...form][0]].includes(plain(entered)));
}

/** What the solver has entered in a crossword, and whether it is right. */
export class Letters {
  /**
   * @param {Crossword} puzzle
   * @param {unknown[]} saved
   */
  constructor(puzzle, saved) {
    this.puzzle = puzzle;
    this.open = puzzle.cells.flatMap((cell, i) => (cell.type ? [] : [i]));
    this.hasAnswers = puzzle.cells.some((cell) => cell.answers.length > 0);
    /** @type {[string, Mark][]} */
    this.cells = puzzle.cells.map((cell, i) => {
      const [text, mark] = Array.isArray(saved[i]) ? saved[i] : [];
      const entered = typeof text === "string" && !cell.type ? text : "";
      return [cell.given ?? entered, mark === "wrong" || mark === "revealed" ? mark : ""];
    });
    this.history = [[...this.cells]];
  }

  /** Notes the present letters as a step to undo, unless nothing has changed. */
  remember() {
    if (JSON.stringify(this.cells) !== JSON.stringify(this.history.at(-1))) {
      this.history = [...this.history.slice(-MOST_UNDONE), [...this.cells]];
    }
  }

  undo() {
    if (this.history.length > 1) {
      this.history.pop();
      this.cells = [...this.history[this.history.length - 1]];
    }
  }

  /** @param {number} index */ at(index) {
    return this.cells[index][0];
  }

  /**
   * The cell, and in an acrostic or a coded grid those that have its number.
   * @param {number} index
   */
  twinsOf(index) {
    const { cells, labelsShareLetters } = this.puzzle;
    const label = cells[index].label;
    return labelsShareLetters && label ? this.open.filter((other) => cells[other].label === label) : [index];
  }

  /**
   * @param {number} index
   * @param {string} text
   * @param {Mark} [mark]
   */
  enter(index, text, mark = "") {
    // A small sharp s would become two letters.
    const upper = [...text]
      .map((letter) => (comparable(letter).length > letter.length ? letter : comparable(letter)))
      .join("");
    for (const twin of this.twinsOf(index)) {
      if (!this.puzzle.cells[twin].given) {
        this.cells[twin] = [upper, mark];
      }
    }
  }

  /**
   * A cell whose answer is unknown takes any letter.
   * @param {number} index
   */
  isRight(index) {
    const { answers, given } = this.puzzle.cells[index];
    const entered = this.at(index);
    return given || answers.length === 0 ? entered !== "" : answers.some((answer) => stands(entered, answer));
  }

  isFull() {
    return this.open.every((index) => this.at(index) !== "");
  }

  isSolved() {
    return this.hasAnswers && this.open.every((index) => this.isRight(index));
  }

  /**
   * Marks the wrong letters, and returns how many there are.
   * @param {number[]} indexes
   */
  check(indexes) {
    const wrong = indexes.filter((index) => this.at(index) !== "" && !this.isRight(index));
    wrong.forEach((index) => (this.cells[index] = [this.at(index), "wrong"]));
    return wrong.length;
  }

  /** @param {number[]} indexes */
  reveal(indexes) {
    for (const index of indexes) {
      const answer = this.puzzle.cells[index].answers[0];
      if (
        answer &&
        !(
          this.at(index) &&
          this.puzzle.cells[index].answers.some((right) => comparable(right) === comparable(this.at(index)))
        )
      ) {
        this.enter(index, answer, "revealed");
      }
    }
  }
}
