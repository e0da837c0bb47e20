import { ARROWS, element } from "./dom.js";
/** @import { Cursor } from "./crossword-cursor.js" */
/** @import { Letters } from "./crossword-letters.js" */

// An on-screen keyboard reports Backspace only if there is something to delete.
const FILLER = " ";

/** Turns keys into moves. They go to an unseen text field, which brings up a phone's keyboard. */
export class Typing {
  field = element("input", {
    class: "keys",
    type: "text",
    autocomplete: "off",
    autocorrect: "off",
    autocapitalize: "characters",
    spellcheck: "false",
    enterkeyhint: "next",
  });
  rebus = false;
  rebusStarted = false;
  /**
   * Takes back the text that a phone's keyboard or an input method is still composing.
   * @type {(() => void) | undefined}
   */
  undoComposing;

  /**
   * @param {Letters} letters
   * @param {Cursor} cursor
   * @param {{changed: () => void, moved: () => void, leave: () => void}} listener
   */
  constructor(letters, cursor, listener) {
    this.letters = letters;
    this.cursor = cursor;
    this.listener = listener;
    this.field.addEventListener("keydown", (event) => {
      if (!event.isComposing && !event.ctrlKey && !event.metaKey && !event.altKey && this.press(event)) {
        event.preventDefault();
      }
    });
    this.field.addEventListener("compositionstart", () => this.startComposing());
    this.field.addEventListener("input", () => this.takeText());
    this.field.addEventListener("compositionend", () => {
      this.takeText();
      this.resetField();
    });
    this.field.addEventListener("focus", () => this.resetField());
  }

  resetField() {
    this.undoComposing = undefined;
    this.field.value = FILLER;
    this.field.setSelectionRange(1, 1);
  }

  startComposing() {
    const { run, place } = this.cursor;
    const cells = [...this.letters.cells];
    const { rebusStarted } = this;
    this.undoComposing = () => {
      this.letters.cells = [...cells];
      this.rebusStarted = rebusStarted;
      Object.assign(this.cursor, { run, place });
    };
  }

  takeText() {
    const text = this.field.value;
    this.undoComposing?.();
    if (text === "") {
      this.erase();
    }
    for (const letter of text.replace(/^ /, "").normalize("NFC")) {
      if (letter !== " ") {
        this.type(letter);
      } else if (!this.undoComposing) {
        this.cursor.select(this.cursor.cell);
      }
    }
    if (!this.undoComposing) {
      this.resetField();
    }
    this.listener.changed();
  }

  /** @param {string} letter */
  type(letter) {
    const { cell } = this.cursor;
    const text = this.letters.puzzle.diagramless && letter === "." ? "#" : letter;
    this.letters.enter(cell, this.rebus && this.rebusStarted ? this.letters.at(cell) + text : text);
    this.rebusStarted = true;
    this.cursor.step(this.rebus ? 0 : 1);
  }

  erase() {
    const { cell } = this.cursor;
    this.rebusStarted = true;
    if (!this.rebus && (this.letters.at(cell) === "" || this.letters.puzzle.cells[cell].given)) {
      this.cursor.step(-1);
    }
    this.letters.enter(this.cursor.cell, this.rebus ? [...this.letters.at(cell)].slice(0, -1).join("") : "");
  }

  /** Starts or ends putting several letters into one cell. */
  toggleRebus() {
    this.rebus = !this.rebus;
    this.rebusStarted = false;
    this.cursor.step(this.rebus ? 0 : 1);
    this.resetField();
    this.listener.moved();
  }

  /**
   * Acts on a key that types nothing, and returns whether it was one.
   * @param {KeyboardEvent} event
   */
  press({ key, shiftKey }) {
    const arrow = ARROWS[key];
    if (key === "Backspace" || key === "Delete") {
      this[key === "Delete" ? "clearCell" : "erase"]();
      this.listener.changed();
      return true;
    } else if (key === "Insert" || (this.rebus && (key === "Enter" || key === "Escape"))) {
      this.toggleRebus();
      return true;
    } else if (key === "Escape") {
      this.listener.leave();
      return true;
    } else if (arrow) {
      this.cursor.arrow(...arrow);
    } else if (key === "Home" || key === "End") {
      this.cursor.step(key === "Home" ? -Infinity : Infinity);
    } else if ((key !== "Tab" && key !== "Enter") || !this.cursor.jump(shiftKey ? -1 : 1, key === "Enter")) {
      // Beyond the last clue, Tab goes on through the page.
      return false;
    }
    this.rebus = false;
    this.listener.moved();
    return true;
  }

  clearCell() {
    this.letters.enter(this.cursor.cell, "");
  }
}
