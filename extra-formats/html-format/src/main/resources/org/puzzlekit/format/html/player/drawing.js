import { clueLists } from "./clue-lists.js";
import { element } from "./dom.js";
/** @import { Drawing } from "./types.js" */

const SVG = "http://www.w3.org/2000/svg";

/**
 * A kind that cannot be played here, as its plugin draws it.
 * @param {Drawing} puzzle
 */
export function drawingOf(puzzle) {
  const picture = document.createElementNS(SVG, "svg");
  picture.setAttribute("viewBox", `-10 -10 ${puzzle.width * 100 + 20} ${puzzle.height * 100 + 20}`);
  picture.setAttribute("width", String(puzzle.width * puzzle.cellPixels));
  picture.setAttribute("role", "img");
  picture.setAttribute("aria-label", "The puzzle's grid");
  for (const { element: name, content, ...attributes } of puzzle.shapes) {
    const shape = document.createElementNS(SVG, name);
    Object.entries(attributes).forEach(([key, value]) => shape.setAttribute(key, value));
    shape.textContent = content ?? "";
    picture.append(shape);
  }
  return element("div", { class: "drawing" }, [picture, clueLists(puzzle.lists).element]);
}
