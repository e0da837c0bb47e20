import { element, setClasses } from "./dom.js";
import { CROSS } from "./nonogram-marks.js";
/** @import { Block, Nonogram } from "./types.js" */
/** @import { Marks } from "./nonogram-marks.js" */

/** Draws a nonogram's clues and cells. */
export class NonogramGrid {
  /**
   * What each cell shows, so that only changes are drawn.
   * @type {number[]}
   */
  shown = [];
  /** @type {boolean[]} */
  met = [];
  /** @type {HTMLElement[]} */
  lit = [];
  /** A copy of the clues of the lit cell, for a screen that has no room to keep the margins in view. */
  currentClues = element("div", { class: "current-lines", "aria-hidden": "true" });

  /** @param {Nonogram} puzzle */
  constructor(puzzle) {
    this.puzzle = puzzle;
    this.colored = puzzle.colors.length > 2;
    const { rows, columns } = puzzle;
    this.clues = [
      ...rows.map((clue) => this.clueElement(clue, "row")),
      ...columns.map((clue) => this.clueElement(clue, "col")),
    ];
    this.cells = rows.flatMap((_, y) =>
      columns.map((_, x) => element("td", { "data-cell": String(y * columns.length + x) })),
    );
    const head = element("tr", {}, [element("td", { class: "corner" }), ...this.clues.slice(rows.length)]);
    const body = rows.map((_, y) =>
      element("tr", {}, [this.clues[y], ...this.cells.slice(y * columns.length, (y + 1) * columns.length)]),
    );
    this.element = element("table", { class: "picture" }, [element("thead", {}, [head]), element("tbody", {}, body)]);
    this.element.style.setProperty("--blank", puzzle.colors[0].shade);
    this.element.style.setProperty("--on-blank", puzzle.colors[0].text);
    this.element.style.setProperty(
      "--span",
      String(columns.length + 0.85 * Math.max(1, ...rows.map((clue) => clue.length)) + 0.5),
    );
    this.element.style.setProperty(
      "--depth",
      String(rows.length + 0.85 * Math.max(1, ...columns.map((clue) => clue.length)) + 0.5),
    );
  }

  /**
   * @param {Block[]} clue
   * @param {"row" | "col"} scope
   */
  clueElement(clue, scope) {
    const numbers = clue.map(([length, ink]) => {
      const number = element("span", { class: this.colored ? "inked" : "" }, [String(length)]);
      number.style.setProperty("--ink", this.puzzle.colors[ink].shade);
      number.style.setProperty("--on-ink", this.puzzle.colors[ink].text);
      return number;
    });
    return element("th", { scope }, [element("div", {}, numbers.length > 0 ? numbers : [element("span", {}, ["0"])])]);
  }

  /** @param {Marks} marks */
  update(marks) {
    /** @type {Set<number>} */
    const lines = new Set();
    marks.cells.forEach((mark, i) => {
      if (this.shown[i] !== mark) {
        this.shown[i] = mark;
        setClasses(this.cells[i], { cross: mark === CROSS, filled: mark > 0 });
        this.cells[i].style.setProperty("--ink", mark > 0 ? this.puzzle.colors[mark].shade : null);
        this.cells[i].setAttribute("aria-label", this.nameOf(mark));
        lines.add(Math.floor(i / marks.width)).add(marks.height + (i % marks.width));
      }
    });
    for (const line of lines) {
      const { met, done } = marks.judge(line);
      this.met[line] = met;
      this.clues[line].classList.toggle("met", met);
      this.clues[line].querySelectorAll("span").forEach((number, i) => number.classList.toggle("done", done[i] ?? met));
      const blocks = marks.lines[line].clue.map(([length, ink]) =>
        this.colored ? `${length} of colour ${ink}` : length,
      );
      this.clues[line].setAttribute("aria-label", `${blocks.join(", ") || "empty"}${met ? ", done" : ""}`);
    }
  }

  /** @param {number} mark */
  nameOf(mark) {
    return mark === CROSS ? "crossed" : mark === 0 ? "blank" : this.colored ? `colour ${mark}` : "filled";
  }

  /**
   * Lights a cell and its two clues.
   * @param {number} x
   * @param {number} y
   */
  light(x, y) {
    this.lit.forEach((part) => part.classList.remove("lit"));
    this.lit = [this.cells[y * this.puzzle.columns.length + x], this.clues[y], this.clues[this.puzzle.rows.length + x]];
    this.lit.forEach((part) => part.classList.add("lit"));
    const copies = this.lit
      .slice(1)
      .map((clue, i) =>
        element("div", {}, [
          i === 0 ? `Row ${y + 1}` : `Column ${x + 1}`,
          ...[...clue.querySelectorAll("span")].map((number) => number.cloneNode(true)),
        ]),
      );
    this.currentClues.replaceChildren(...copies);
  }
}
