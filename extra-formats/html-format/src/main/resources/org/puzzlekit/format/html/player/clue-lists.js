import { element, richText } from "./dom.js";
/** @import { Clue, ClueList } from "./types.js" */

/**
 * The lists beside a grid, and the item of each clue.
 * @param {ClueList[]} lists
 */
export function clueLists(lists) {
  /** @type {Map<Clue, HTMLElement>} */
  const items = new Map();
  const sections = lists.map((list) => {
    const clues = list.clues.map((clue) => {
      const wording = element("div", {}, [richText(clue.text)]);
      for (const hint of clue.hints ?? []) {
        wording.append(element("details", { class: "hint" }, [element("summary", {}, ["Hint"]), richText(hint)]));
      }
      if (clue.explanation) {
        wording.append(element("div", { class: "explanation" }, [richText(clue.explanation)]));
      }
      const item = element("li", {}, [element("b", {}, [clue.label ?? ""]), wording]);
      items.set(clue, item);
      return item;
    });
    const rightToLeft = clues.filter((item) =>
      /^\P{L}*[\p{sc=Hebrew}\p{sc=Arabic}]/u.test(item.lastChild?.textContent ?? ""),
    );
    const heading = list.heading ? [element("h2", {}, [list.heading])] : [];
    return element("section", { dir: rightToLeft.length > clues.length / 2 ? "rtl" : "ltr" }, [
      ...heading,
      element("ol", { tabindex: "-1" }, clues),
    ]);
  });
  return { element: element("div", { class: "clues" }, sections), items };
}
