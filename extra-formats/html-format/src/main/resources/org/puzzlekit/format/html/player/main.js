import { CrosswordPlayer } from "./crossword.js";
import { element } from "./dom.js";
import { drawingOf } from "./drawing.js";
import { Frame } from "./frame.js";
import { NonogramPlayer } from "./nonogram.js";
import { loadProgress } from "./storage.js";
/** @import { Puzzle } from "./types.js" */

// Shows the puzzle that the address names, or the list to choose from.

const [contents, stage] = document.querySelectorAll("nav, main");
const listed = [...contents.querySelectorAll("li")];
const pageTitle = document.title;
/** @type {Frame | undefined} */
let shownFrame;

/**
 * @param {string} packed
 * @returns {Promise<Puzzle>}
 */
function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate"))).json();
}

function chosenItem() {
  return listed.length === 1 ? listed[0] : listed[Number(location.hash.slice(1)) - 1];
}

async function showChosen() {
  const item = chosenItem();
  const puzzle = item && (await unpack(item.dataset.puzzle ?? ""));
  if (item !== chosenItem()) {
    return;
  }
  shownFrame?.timer.dispose();
  shownFrame = undefined;
  contents.toggleAttribute("hidden", item !== undefined);
  stage.replaceChildren();
  const name = item?.querySelector("b")?.textContent ?? pageTitle;
  document.title = listed.length === 1 ? pageTitle : name;
  if (!puzzle) {
    listed.forEach((other) => other.classList.toggle("solved", loadProgress(other.dataset.id ?? "").solved));
    return;
  }
  shownFrame = new Frame(puzzle, name);
  if (puzzle.kind === "crossword") {
    new CrosswordPlayer(puzzle, shownFrame);
  } else if (puzzle.kind === "nonogram") {
    new NonogramPlayer(puzzle, shownFrame);
  } else {
    shownFrame.body.append(drawingOf(puzzle));
  }
  stage.append(shownFrame.element);
  if (listed.length > 1) {
    stage.prepend(element("a", { href: "#", class: "back" }, ["‹ All puzzles"]));
    scrollTo(0, 0);
    shownFrame.title.focus({ preventScroll: true });
  }
}

function showOrExplain() {
  showChosen().catch((problem) =>
    stage.replaceChildren(`This browser cannot show the puzzle. It may be too old. (${problem})`),
  );
}

addEventListener("hashchange", showOrExplain);
// Without this, a move in an older tab would overwrite what was entered in another.
addEventListener("storage", () => {
  if (
    shownFrame &&
    JSON.stringify(loadProgress(shownFrame.puzzle.id).cells) !== JSON.stringify(shownFrame.saved.cells)
  ) {
    showOrExplain();
  }
});
addEventListener("keydown", ({ key, target, ctrlKey, metaKey, altKey }) => {
  if (
    /^\p{L}$/u.test(key) &&
    !ctrlKey &&
    !metaKey &&
    !altKey &&
    (target === document.body || target === shownFrame?.title)
  ) {
    shownFrame?.onStrayTyping();
  }
});
document.addEventListener("click", (event) => {
  for (const open of document.querySelectorAll(".menu[open]")) {
    open.toggleAttribute("open", event.composedPath().includes(open));
  }
});
showOrExplain();
