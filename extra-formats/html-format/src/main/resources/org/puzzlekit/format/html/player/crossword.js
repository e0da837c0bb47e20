import { clueLists } from "./clue-lists.js";
import { Cursor } from "./crossword-cursor.js";
import { CrosswordGrid } from "./crossword-grid.js";
import { Letters } from "./crossword-letters.js";
import { Typing } from "./crossword-typing.js";
import { button, cellIndexOf, element, menu, richText, setClasses } from "./dom.js";
import { instructions } from "./frame.js";
/** @import { Clue, Crossword } from "./types.js" */
/** @import { Frame } from "./frame.js" */

const CROSSWORD_HELP = [
  "Choose a square or a clue, and type. Choose the square again, or press Space, to turn.",
  "The arrows move. Tab and Enter go to the next clue, and with Shift to the one before.",
  "To put several letters in one square, press Rebus or Insert, type them, and press Enter.",
  "Ctrl+Z undoes. Escape goes from the grid to the buttons. Your progress is kept in this browser.",
];

/** A crossword in play: joins its letters, cursor, grid, clues and buttons. */
export class CrosswordPlayer {
  /** @type {Clue | undefined} */
  pinned;

  /**
   * @param {Crossword} puzzle
   * @param {Frame} frame
   */
  constructor(puzzle, frame) {
    this.frame = frame;
    this.letters = new Letters(puzzle, frame.saved.cells);
    this.cursor = new Cursor(puzzle);
    this.grid = new CrosswordGrid(puzzle);
    this.clues = clueLists(puzzle.lists);
    this.rebusButton = button("Rebus", () => {
      this.typing.field.focus();
      this.typing.toggleRebus();
    });
    this.typing = new Typing(this.letters, this.cursor, {
      changed: () => this.changed(),
      moved: () => this.moved(),
      leave: () => this.rebusButton.focus(),
    });
    this.currentClue = element("div", { class: "wording", tabindex: "-1" });
    const board = element("div", { class: "board" }, [this.grid.element, this.typing.field]);
    const side = element("div", { class: "side" }, [this.clueBar(), element("div", { class: "scroller" }, [board])]);
    const play = element("div", { class: "crossword" }, [side, this.clues.element]);
    play.style.setProperty("--columns", String(puzzle.width));
    play.style.setProperty("--rows", String(puzzle.cells.length / puzzle.width));
    const help = puzzle.diagramless ? ["Type a full stop for a block.", ...CROSSWORD_HELP] : CROSSWORD_HELP;
    frame.body.append(this.toolbar(), frame.status, play, instructions(help));
    this.listenToPointer();
    frame.onUndoKey(() => this.undo());
    frame.onStrayTyping = () => this.typing.field.focus();
    this.showOutcome();
    this.draw();
  }

  toolbar() {
    const { letters, cursor } = this;
    /** @param {(cells: number[]) => void} action */
    const forEachScope = (action) => ({
      Letter: () => action([cursor.cell]),
      Word: () => action(cursor.run.cells),
      Puzzle: () => action(letters.open),
    });
    /** @param {number[]} cells */
    const check = (cells) => {
      const wrong = letters.check(cells);
      this.edited(
        wrong === 0
          ? "Nothing there is wrong so far."
          : wrong === 1
            ? "One square is wrong."
            : `${wrong} squares are wrong.`,
      );
    };
    /** @param {number[]} cells */
    const reveal = (cells) => {
      letters.reveal(cells);
      this.edited();
    };
    /** @param {number[]} cells */
    const clear = (cells) => {
      cells.forEach((cell) => letters.enter(cell, ""));
      this.edited();
      if (cells === letters.open) {
        this.frame.restart(letters.cells);
      }
    };
    const aids = letters.hasAnswers ? [menu("Check", forEachScope(check)), menu("Reveal", forEachScope(reveal))] : [];
    return element("div", { class: "toolbar" }, [
      this.rebusButton,
      ...aids,
      menu("Clear", forEachScope(clear)),
      button("Undo", () => this.undo()),
      this.frame.timer.element,
    ]);
  }

  clueBar() {
    const back = button("‹", () => this.go(() => this.cursor.jump(-1, true)), {
      "aria-label": "Previous clue",
      tabindex: "-1",
    });
    const next = button("›", () => this.go(() => this.cursor.jump(1, true)), {
      "aria-label": "Next clue",
      tabindex: "-1",
    });
    this.currentClue.addEventListener("click", () => this.go(() => this.cursor.select(this.cursor.cell)));
    const bar = element("div", { class: "current-clue" }, [back, this.currentClue, next]);
    bar.addEventListener("mousedown", keepFocus);
    return bar;
  }

  listenToPointer() {
    // The first click on the square that the page starts at is not meant to turn.
    let started = false;
    this.typing.field.addEventListener("focus", () => {
      started = true;
      this.describeCursor();
    });
    this.grid.element.addEventListener("mousedown", keepFocus);
    this.grid.element.addEventListener("click", (event) => {
      const cell = cellIndexOf(event.target);
      if (cell >= 0) {
        this.go(() => (started || cell !== this.cursor.cell) && this.cursor.select(cell));
      }
    });
    this.clues.items.forEach((item, clue) =>
      item.addEventListener("click", (event) => {
        const run = this.cursor.runOfClue.get(clue);
        if (!(event.target instanceof Element && event.target.closest(".hint"))) {
          this.pinned = run ? undefined : clue;
          this.go(() => run && this.cursor.goTo(run));
        }
      }),
    );
  }

  undo() {
    this.letters.undo();
    this.edited();
  }

  /** @param {() => unknown} move */
  go(move) {
    move();
    this.typing.rebus = false;
    this.typing.resetField();
    this.moved();
    this.typing.field.focus();
  }

  /**
   * After a button has changed letters.
   * @param {string} [remark]
   */
  edited(remark) {
    this.typing.resetField();
    this.changed(remark);
    this.typing.field.focus();
  }

  /** @param {string} [remark] */
  changed(remark) {
    const wasSolved = this.frame.solved;
    this.letters.remember();
    this.showOutcome(remark);
    this.frame.save(this.letters.cells, this.frame.solved || (!this.letters.hasAnswers && this.letters.isFull()));
    this.moved();
    if (this.frame.solved && !wasSolved && !this.typing.rebus) {
      // Later than the browser's own scrolling to the field. It also closes a phone's keyboard.
      setTimeout(() => this.frame.status.focus());
    }
  }

  /** @param {string} [remark] */
  showOutcome(remark) {
    const whenFull = this.letters.hasAnswers
      ? "The grid is full, but something is wrong."
      : "The grid is full. This page has no answers to check it by.";
    this.frame.showOutcome(this.letters.isSolved(), remark ?? (this.letters.isFull() ? whenFull : ""));
  }

  moved() {
    this.draw();
    this.describeCursor();
    this.grid.cells[this.cursor.cell].scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  draw() {
    const { letters, cursor } = this;
    const { width } = letters.puzzle;
    this.grid.update(letters, cursor);
    this.rebusButton.setAttribute("aria-pressed", String(this.typing.rebus));
    this.grid.element.classList.toggle("rebus", this.typing.rebus);
    // The browser brings the field into view, so it lies on the cursor.
    this.typing.field.style.setProperty("--x", String(cursor.cell % width));
    this.typing.field.style.setProperty("--y", String(Math.floor(cursor.cell / width)));
    // A clue that has no place in the grid, as in a diagramless, stays in view once it is chosen.
    const clue = cursor.run.clue ?? this.pinned;
    const list = letters.puzzle.lists.find((listed) => clue && listed.clues.includes(clue));
    const heading = /^\d/.test(clue?.label ?? "1") ? list?.heading : "";
    const name = clue
      ? [clue.label, heading].filter(Boolean).join(" ")
      : cursor.isAcross(cursor.run, cursor.cell)
        ? "Across"
        : "Down";
    this.currentClue.replaceChildren(element("b", {}, [name]), " ", richText(clue?.text));
    this.typing.field.setAttribute("aria-label", `Grid. ${this.currentClue.textContent}`);
    this.clues.items.forEach((item, listed) => {
      const run = cursor.runOfClue.get(listed);
      const crossing = run !== undefined && run !== cursor.run && run.cells.includes(cursor.cell);
      setClasses(item, {
        lit: run === cursor.run || listed === clue,
        crossing,
        filled: run?.cells.every((cell) => letters.at(cell) !== "") ?? false,
      });
      if (listed === clue || crossing) {
        scrollWithinList(item);
      }
    });
  }

  describeCursor() {
    const { run, place, cell } = this.cursor;
    const clue = run === this.spokenRun ? "" : `${this.currentClue.textContent}. `;
    this.spokenRun = run;
    this.frame.speak(`${clue}Square ${place + 1} of ${run.cells.length}: ${this.grid.describe(cell, this.letters)}`);
  }
}

/**
 * Keeps a phone's keyboard open.
 * @param {Event} event
 */
function keepFocus(event) {
  event.preventDefault();
}

/**
 * Scrolls only the list, where scrollIntoView would move the page too.
 * @param {HTMLElement} item
 */
function scrollWithinList(item) {
  const list = item.parentElement;
  if (
    list &&
    (item.offsetTop < list.scrollTop || item.offsetTop + item.offsetHeight > list.scrollTop + list.clientHeight)
  ) {
    list.scrollTop = item.offsetTop - list.clientHeight / 3;
  }
}
