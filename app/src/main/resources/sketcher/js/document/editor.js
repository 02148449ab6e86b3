// The text, in CodeMirror. It is the one document, and its history is the one history.

import { byId } from "../dom.js";
import { completeName, defineLanguage } from "./language.js";

defineLanguage();

export const editor = CodeMirror(byId("text"), {
  mode: "tram",
  theme: "trammel",
  lineNumbers: true,
  lineWrapping: true,
  matchBrackets: true,
  undoDepth: 2000,
  screenReaderLabel: "The sketch as text",
  placeholder:
    "# What you draw appears here as text.\n# You can type here too:\n#\n#   distance(B, C) = 3 * distance(A, B)",
  extraKeys: { Tab: false, "Shift-Tab": false, "Ctrl-Space": completeName, Esc: () => byId("canvas").focus() },
});

/**
 * Changes only the lines that differ, as one step of the history, and leaves the cursor where it is.
 *
 * @param {string} text
 */
export function setText(text) {
  const [before, after] = [editor.getValue().split("\n"), text.split("\n")];
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter - 1 && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head - 1 && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (text === editor.getValue()) return;
  const last = before.length - 1 - tail;
  editor.changeGeneration(true);
  editor.replaceRange(
    after.slice(head, after.length - tail).join("\n"),
    { line: head, ch: 0 },
    { line: last, ch: before[last].length },
    "canvas",
  );
  editor.changeGeneration(true);
}

/**
 * Puts the cursor at the end of a line, ready to type.
 *
 * @param {number} line
 */
export function goToLine(line) {
  editor.focus();
  editor.setCursor({ line: line - 1, ch: Infinity });
}
