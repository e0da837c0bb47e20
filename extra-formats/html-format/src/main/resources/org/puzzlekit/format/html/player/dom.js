/** @import { RichText } from "./types.js" */

/**
 * Makes an element. A string among the children is always text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string)[]} [children]
 */
export function element(tag, attributes = {}, children = []) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  children.forEach((child) => made.append(child));
  return made;
}

/** @param {RichText} [text] */
export function richText(text = "") {
  const spans = typeof text === "string" ? [[text]] : text;
  const nodes = spans.map(([words, ...tags]) => {
    /** @type {Node} */
    let node = document.createTextNode(words);
    for (const tag of tags) {
      const wrapper = document.createElement(tag);
      wrapper.append(node);
      node = wrapper;
    }
    return node;
  });
  return element("span", { class: "text", dir: "auto" }, nodes);
}

/**
 * @param {string} text
 * @param {() => void} action
 * @param {Record<string, string>} [attributes]
 */
export function button(text, action, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, [text]);
  made.addEventListener("click", action);
  return made;
}

/**
 * A button that opens further buttons.
 * @param {string} title
 * @param {Record<string, () => void>} actions By their texts.
 */
export function menu(title, actions) {
  const opener = element("summary", {}, [title]);
  const close = () => made.removeAttribute("open");
  const choices = Object.entries(actions).map(([text, action]) =>
    button(
      text,
      () => {
        close();
        opener.focus();
        action();
      },
      { "aria-label": `${title} ${text.toLowerCase()}` },
    ),
  );
  const made = element("details", { class: "menu", name: "menu" }, [opener, element("div", {}, choices)]);
  made.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      close();
      opener.focus();
    }
  });
  return made;
}

/**
 * @param {Element} target
 * @param {Record<string, boolean>} classes Whether it should have each.
 */
export function setClasses(target, classes) {
  Object.entries(classes).forEach(([name, wanted]) => target.classList.toggle(name, wanted));
}

/**
 * The index of the cell that an event's target lies in, or -1.
 * @param {EventTarget | null} target
 */
export function cellIndexOf(target) {
  const cell = target instanceof Element ? target.closest("[data-cell]") : null;
  return cell ? Number(cell.getAttribute("data-cell")) : -1;
}

/**
 * How far each arrow key moves, as columns and rows.
 * @type {Record<string, [number, number] | undefined>}
 */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
