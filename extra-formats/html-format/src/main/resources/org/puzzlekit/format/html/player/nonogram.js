import { ARROWS, button, cellIndexOf, element, menu } from "./dom.js";
import { instructions } from "./frame.js";
import { NonogramGrid } from "./nonogram-grid.js";
import { CROSS, Marks, UNKNOWN } from "./nonogram-marks.js";
/** @import { Nonogram } from "./types.js" */
/** @import { Frame } from "./frame.js" */

const SCROLLING = -2;

const NONOGRAM_HELP = [
  "The numbers of a row or column are the lengths of its blocks, in order. Blocks of one colour have a gap between them.",
  "Click or drag to fill squares, and again to clear them. The right button, or Shift, makes crosses.",
  "With the keyboard, the arrows move, Space fills, X crosses and a digit chooses a colour. Shift with an arrow draws on.",
  "Ctrl+Z undoes. Your progress is kept in this browser.",
];

/** A nonogram in play: turns the pointer and the keys into marks. */
export class NonogramPlayer {
  /** An ink's number, CROSS or SCROLLING. */
  tool = 1;
  /** @type {Map<number, HTMLElement>} */
  tools = new Map();
  x = 0;
  y = 0;
  zoom = 1;
  /** @type {{start: number, mark: number, pointer: number} | undefined} */
  drag;

  /**
   * @param {Nonogram} puzzle
   * @param {Frame} frame
   */
  constructor(puzzle, frame) {
    this.puzzle = puzzle;
    this.frame = frame;
    this.marks = new Marks(puzzle, frame.saved.cells);
    this.grid = new NonogramGrid(puzzle);
    const label = `Nonogram, ${this.marks.width} by ${this.marks.height}. Arrows move, Space fills, X crosses.`;
    this.board = element("div", { class: "nonogram", tabindex: "0", role: "application", "aria-label": label }, [
      this.grid.element,
    ]);
    frame.body.append(this.toolbar(), frame.status, this.grid.currentClues, this.board, instructions(NONOGRAM_HELP));
    this.board.addEventListener("pointerdown", (event) => this.startDrag(event));
    this.board.addEventListener("pointermove", (event) => this.pointAt(event));
    this.board.addEventListener("lostpointercapture", () => (this.drag = undefined));
    this.board.addEventListener("contextmenu", (event) => event.preventDefault());
    this.board.addEventListener("keydown", (event) => this.press(event) && event.preventDefault());
    this.board.addEventListener("focus", () => this.moveTo(this.x, this.y));
    frame.onUndoKey(() => this.undo());
    this.choose(puzzle.colors.length > 1 ? 1 : CROSS);
    this.draw();
  }

  toolbar() {
    this.puzzle.colors.slice(1).forEach(({ shade, text }, i) => {
      const ink = this.addTool(
        i + 1,
        this.grid.colored ? String(i + 1) : "Fill",
        this.grid.colored ? `Colour ${i + 1}` : "Fill",
      );
      ink.style.setProperty("background", shade);
      ink.style.setProperty("color", text);
    });
    this.addTool(CROSS, "✕", "Cross");
    this.addTool(SCROLLING, "Move", "Move the picture").classList.add("for-touch");
    const clear = () => {
      this.marks.paint([...this.marks.cells.keys()], UNKNOWN);
      this.draw();
      this.frame.restart(this.marks.cells);
    };
    return element("div", { class: "toolbar" }, [
      ...this.tools.values(),
      button("Undo", () => this.undo()),
      button("−", () => this.magnify(0.8), { "aria-label": "Smaller" }),
      button("+", () => this.magnify(1.25), { "aria-label": "Larger" }),
      menu("Clear", { Puzzle: clear }),
      this.frame.timer.element,
    ]);
  }

  /**
   * @param {number} tool
   * @param {string} text
   * @param {string} name
   */
  addTool(tool, text, name) {
    const made = button(text, () => this.choose(tool), { "aria-label": name });
    this.tools.set(tool, made);
    return made;
  }

  /** @param {number} chosen */
  choose(chosen) {
    this.tool = chosen;
    this.tools.forEach((made, tool) => made.setAttribute("aria-pressed", String(tool === chosen)));
    this.board.classList.toggle("scrolling", chosen === SCROLLING);
  }

  /** @param {number} factor */
  magnify(factor) {
    this.zoom = Math.max(0.4, Math.min(4, this.zoom * factor));
    this.board.style.setProperty("--zoom", String(this.zoom));
  }

  /** @param {PointerEvent} event */
  startDrag(event) {
    const start = cellIndexOf(event.target);
    if (start >= 0 && this.tool !== SCROLLING && !this.drag && event.button !== 1) {
      const mark = this.toggle(start, event.button === 2 || event.shiftKey ? CROSS : this.tool);
      this.drag = this.frame.solved ? undefined : { start, mark, pointer: event.pointerId };
      this.board.setPointerCapture(event.pointerId);
      this.moveTo(start % this.marks.width, Math.floor(start / this.marks.width));
    }
  }

  /**
   * A drag keeps to the row or the column in which it started.
   * @param {PointerEvent} event
   */
  pointAt(event) {
    const { width, height } = this.marks;
    const first = this.grid.cells[0].getBoundingClientRect();
    const last = this.grid.cells[width * height - 1].getBoundingClientRect();
    const x = Math.max(
      0,
      Math.min(width - 1, Math.floor(((event.clientX - first.left) / (last.right - first.left)) * width)),
    );
    const y = Math.max(
      0,
      Math.min(height - 1, Math.floor(((event.clientY - first.top) / (last.bottom - first.top)) * height)),
    );
    this.grid.light(x, y);
    if (this.drag?.pointer === event.pointerId && (x !== this.x || y !== this.y)) {
      const { start, mark } = this.drag;
      const [dx, dy] = [x - (start % width), y - Math.floor(start / width)];
      const [distance, stride] = Math.abs(dx) >= Math.abs(dy) ? [dx, 1] : [dy, width];
      [this.x, this.y] = [x, y];
      this.marks.undo();
      this.marks.paint(
        Array.from({ length: Math.abs(distance) + 1 }, (_, i) => start + i * Math.sign(distance) * stride),
        mark,
      );
      this.changed();
    }
  }

  /**
   * Returns whether the key means something here.
   * @param {KeyboardEvent} event
   */
  press({ key, shiftKey, ctrlKey, metaKey, altKey }) {
    const { width, height, cells } = this.marks;
    const here = this.y * width + this.x;
    const arrow = ARROWS[key];
    if (ctrlKey || metaKey || altKey) {
      return false;
    } else if (arrow) {
      this.moveTo(
        Math.max(0, Math.min(width - 1, this.x + arrow[0])),
        Math.max(0, Math.min(height - 1, this.y + arrow[1])),
      );
      this.grid.lit[0].scrollIntoView({ block: "nearest", inline: "nearest" });
      if (shiftKey) {
        this.marks.paint([this.y * width + this.x], cells[here]);
        this.changed();
      }
    } else if (/^[1-9]$/.test(key) && this.tools.has(Number(key))) {
      this.choose(Number(key));
      this.frame.speak(this.grid.nameOf(this.tool));
    } else if (/^( |Enter|x|X|Delete|Backspace)$/.test(key)) {
      const fills = key === " " || key === "Enter";
      this.frame.speak(
        this.grid.nameOf(this.toggle(here, fills ? Math.max(CROSS, this.tool) : key.length === 1 ? CROSS : UNKNOWN)),
      );
    } else {
      return false;
    }
    return true;
  }

  /**
   * Sets a cell, or clears it if it has that mark, and returns what it has now.
   * @param {number} cell
   * @param {number} mark
   */
  toggle(cell, mark) {
    this.marks.paint([cell], this.marks.cells[cell] === mark ? UNKNOWN : mark);
    this.changed();
    return this.marks.cells[cell];
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  moveTo(x, y) {
    const stays = x === this.x && y === this.y;
    const clue = (/** @type {number} */ line) => this.grid.clues[line].getAttribute("aria-label");
    const row = stays || y !== this.y ? `Row ${y + 1}: ${clue(y)}. ` : "";
    const column = stays || x !== this.x ? `Column ${x + 1}: ${clue(this.marks.height + x)}. ` : "";
    [this.x, this.y] = [x, y];
    this.grid.light(x, y);
    this.frame.speak(`${this.grid.nameOf(this.marks.cells[y * this.marks.width + x])}. ${row}${column}`);
  }

  undo() {
    this.drag = undefined;
    this.marks.undo();
    this.changed();
  }

  changed() {
    this.draw();
    this.frame.save(this.marks.cells, this.frame.solved);
    if (this.frame.solved) {
      // The message moves the picture under the pointer.
      this.drag = undefined;
    }
  }

  draw() {
    this.grid.update(this.marks);
    this.frame.showOutcome(this.grid.met.every(Boolean));
  }
}
