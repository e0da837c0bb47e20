import { element, richText } from "./dom.js";
import { loadProgress, saveProgress } from "./storage.js";
import { Timer } from "./timer.js";
/** @import { Credits, RichText } from "./types.js" */

/** What every kind has round its grid: credits, notes, messages, the timer and the saved progress. */
export class Frame {
  body = element("div", { class: "body" });
  status = element("div", { class: "status", role: "status", tabindex: "-1" });
  spoken = element("div", { class: "unseen", "aria-live": "polite" });
  solved = false;
  /** Called for a letter that is typed while nothing has the focus. */
  onStrayTyping = () => {};

  /**
   * @param {Credits} puzzle
   * @param {string} name For a puzzle without a title.
   */
  constructor(puzzle, name) {
    this.puzzle = puzzle;
    this.saved = loadProgress(puzzle.id);
    this.timer = new Timer(this.saved.seconds, (seconds) => saveProgress(puzzle.id, { seconds }));
    this.title = element("h1", { tabindex: "-1", dir: "auto" }, [richText(puzzle.title ?? name)]);
    const header = element("header", {}, [this.title, dotted("p", puzzle.byline), ...paragraphs(puzzle.notes)]);
    this.element = element("article", {}, [header, this.body, this.spoken, dotted("footer", puzzle.smallPrint)]);
  }

  /** @param {() => void} undo */
  onUndoKey(undo) {
    this.body.addEventListener("keydown", (event) => {
      if ((event.ctrlKey || event.metaKey) && event.key === "z") {
        event.preventDefault();
        undo();
      }
    });
  }

  /**
   * Tells a screen reader what the eye would see.
   * @param {string} text
   */
  speak(text) {
    this.spoken.textContent = text;
  }

  /**
   * @param {boolean} solved
   * @param {string} [remark] What to say if it is not.
   */
  showOutcome(solved, remark = "") {
    if (solved && this.solved) {
      return;
    }
    this.solved = solved;
    this.element.classList.toggle("solved", solved);
    const praise = () => [element("strong", {}, ["Solved!"]), ...paragraphs(this.puzzle.afterwards)];
    this.status.replaceChildren(...(solved ? praise() : remark ? [remark] : []));
  }

  /**
   * Keeps the solver's move.
   * @param {unknown[]} cells
   * @param {boolean} finished Whether there is nothing left to time.
   */
  save(cells, finished) {
    this.timer.run(!finished);
    this.saved.cells = cells;
    const kept = saveProgress(this.puzzle.id, { cells, solved: this.solved, seconds: this.timer.seconds });
    if (!kept && !this.status.hasChildNodes()) {
      this.status.textContent = "This browser does not let the page keep your progress.";
    }
  }

  /** @param {unknown[]} cells Those of the empty grid. */
  restart(cells) {
    this.timer.seconds = 0;
    this.save(cells, true);
  }
}

/** @param {RichText[]} texts */
function paragraphs(texts) {
  return texts.map((text) => element("p", { class: "note" }, [richText(text)]));
}

/**
 * @param {"p" | "footer"} tag
 * @param {RichText[]} texts
 */
function dotted(tag, texts) {
  return element(
    tag,
    { class: "credits" },
    texts.flatMap((text, i) => [i > 0 ? " · " : "", richText(text)]),
  );
}

/** @param {string[]} lines */
export function instructions(lines) {
  const items = lines.map((line) => element("li", {}, [line]));
  return element("details", { class: "help" }, [element("summary", {}, ["How to play"]), element("ul", {}, items)]);
}
