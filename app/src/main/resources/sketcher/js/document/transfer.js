// Files to and from the browser.

import { call } from "../api.js";
import { h } from "../dom.js";

/**
 * @param {string} name
 * @param {string|Uint8Array<ArrayBuffer>} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} base64 */
export function decoded(base64) {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/**
 * Has the server turn a file of any format into text.
 *
 * @param {File} file
 */
export async function upload(file) {
  /** @type {string} */
  const url = await new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
  return call("import", { name: file.name, bytes: url.split(",")[1] ?? "" });
}
