// Builds the page's parts. Text always goes in as text, never as markup.

import { ICONS } from "./icons.js";

/** @typedef {Node|string|null|false} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  Object.assign(node, /** @type {object} */ (properties));
  fill(node, ...children);
  return node;
}

/**
 * @param {HTMLElement} node
 * @param {Child[]} children
 */
export function fill(node, ...children) {
  node.replaceChildren(...children.filter((child) => child !== null && child !== false));
}

/** @param {string} id */
export function byId(id) {
  const node = document.getElementById(id);
  if (!node) throw new Error(`The page has no #${id}`);
  return node;
}

/** @param {string} name */
export function icon(name) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(svg.namespaceURI, "path")).setAttribute("d", ICONS[name]);
  return svg;
}

/**
 * A button. One that is clicked with the mouse leaves the keyboard where it was, so that shortcuts keep working.
 *
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {{icon?: string, key?: string, title?: string, className?: string, bare?: boolean}} [look] bare hides the label
 */
export function button(label, onclick, look = {}) {
  const title = (look.title ?? label) + (look.key ? ` (${look.key})` : "");
  return h(
    "button",
    {
      type: "button",
      className: look.className ?? "",
      title,
      ariaLabel: label,
      onclick,
      onmousedown: (event) => event.preventDefault(),
    },
    look.icon ? icon(look.icon) : null,
    !look.bare && h("span", {}, label),
  );
}

/** @param {string} message */
export function toast(message) {
  const note = h("div", { className: "toast" }, message);
  fill(byId("toasts"), note);
  setTimeout(() => note.remove(), 2500 + 45 * message.length);
}

/**
 * Opens a modal dialog, which is removed when it closes.
 *
 * @param {string} title
 * @param {Child[]} content
 */
export function dialog(title, ...content) {
  const box = h("dialog", { ariaLabel: title, onclose: () => box.remove() });
  const close = button("Close", () => box.close(), { icon: "close", bare: true });
  fill(box, h("header", {}, h("h2", {}, title), close), ...content);
  document.body.append(box);
  box.showModal();
  return box;
}

/**
 * Asks a question, and resolves to the chosen answer, or to the empty string.
 *
 * @param {string} title
 * @param {string} question
 * @param {string[]} answers
 * @returns {Promise<string>}
 */
export function ask(title, question, answers) {
  const choices = answers.map((answer) => button(answer, () => box.close(answer), { className: "outlined" }));
  const box = dialog(title, h("p", {}, question), h("footer", {}, ...choices));
  return new Promise((resolve) => box.addEventListener("close", () => resolve(box.returnValue)));
}
