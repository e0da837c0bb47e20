import { element, setClasses } from "./dom.js";
/** @import { Cell, Crossword } from "./types.js" */
/** @import { Cursor } from "./crossword-cursor.js" */
/** @import { Letters } from "./crossword-letters.js" */

/** Draws a crossword's cells. */
export class CrosswordGrid {
  /** @param {Crossword} puzzle */
  constructor(puzzle) {
    this.puzzle = puzzle;
    this.letters = puzzle.cells.map(() => element("span", { class: "letter" }));
    this.cells = puzzle.cells.map((cell, i) => cellElement(cell, i, this.letters[i]));
    const height = puzzle.cells.length / puzzle.width;
    const rows = Array.from({ length: height }, (_, y) =>
      element("div", { role: "row" }, this.cells.slice(y * puzzle.width, (y + 1) * puzzle.width)),
    );
    this.element = element(
      "div",
      { class: "squares", role: "table", "aria-label": `Grid, ${puzzle.width} by ${height}` },
      rows,
    );
  }

  /**
   * @param {Letters} letters
   * @param {Cursor} cursor
   */
  update(letters, cursor) {
    const inRun = new Set(cursor.run.cells);
    const related = new Set([...(cursor.run.clue?.references ?? []), ...letters.twinsOf(cursor.cell)]);
    letters.cells.forEach(([text, mark], i) => {
      setClasses(this.cells[i], {
        cursor: i === cursor.cell,
        lit: inRun.has(i),
        related: related.has(i) && !inRun.has(i),
        wrong: mark === "wrong",
        revealed: mark === "revealed",
        blocked: this.puzzle.diagramless === true && text === "#",
      });
      if (this.letters[i].textContent !== text) {
        this.letters[i].textContent = text;
        this.letters[i].style.setProperty("--length", String([...text].length));
      }
      this.cells[i].setAttribute("aria-label", this.describe(i, letters));
    });
  }

  /**
   * @param {number} index
   * @param {Letters} letters
   */
  describe(index, letters) {
    const cell = this.puzzle.cells[index];
    const [text, mark] = letters.cells[index];
    const parts = [
      cell.label,
      cell.circled && "circled",
      cell.shaded && "shaded",
      cell.type ?? (text || "blank"),
      cell.type && text,
      mark,
    ];
    return [...parts, ...Object.values(cell.captions ?? {})].filter(Boolean).join(", ");
  }
}

/**
 * @param {Cell} cell
 * @param {number} index
 * @param {HTMLElement} letter
 */
function cellElement(cell, index, letter) {
  const made = element("div", { class: `square ${cell.type ?? ""}`, role: "cell", "data-cell": String(index) });
  setClasses(made, {
    circled: cell.circled === true,
    shaded: cell.shaded === true,
    given: cell.given !== undefined,
    painted: cell.background !== undefined,
  });
  made.style.setProperty("--paint", cell.background ?? null);
  made.style.setProperty("--pen", cell.color ?? null);
  for (const side of cell.bars?.split(" ") ?? []) {
    made.append(element("span", { class: `bar ${side}` }));
  }
  const corner = [cell.label, cell.captions?.["top left"]].filter(Boolean).join(" ");
  for (const [place, text] of Object.entries({ ...cell.captions, "top left": corner })) {
    if (text) {
      made.append(element("span", { class: `caption ${place}` }, [text]));
    }
  }
  made.append(letter);
  return made;
}
