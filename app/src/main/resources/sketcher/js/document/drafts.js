// Keeps unsaved text in the browser, so that a reload or a lost connection loses nothing.

import { toast } from "../dom.js";

/** @import {Opened} from "../types.js" */

/** A document as it was opened or last saved, with its text now. @typedef {{opened: Opened, text: string}} Draft */

let warned = false;

/**
 * This tab's own draft comes first, so that two tabs do not take each other's work.
 *
 * @param {string} key
 * @returns {Draft|null}
 */
export function readDraft(key) {
  return JSON.parse(sessionStorage.getItem(`draft ${key}`) ?? localStorage.getItem(`draft ${key}`) ?? "null");
}

/**
 * Returns whether the draft is safe.
 *
 * @param {Draft} draft
 */
export function keepDraft(draft) {
  const key = `draft ${draft.opened.key}`;
  try {
    const json = JSON.stringify(draft);
    const earlier = sessionStorage.getItem(key);
    sessionStorage.setItem(key, json);
    sessionStorage.setItem("open", draft.opened.key);
    if (draft.text !== draft.opened.text) localStorage.setItem(key, json);
    else if (localStorage.getItem(key) === earlier) localStorage.removeItem(key);
    return true;
  } catch {
    if (!warned) toast("The browser has no room for a draft of this text. Save before you leave the page.");
    warned = true;
    return false;
  }
}

/** The key of the document that this tab showed before it was reloaded. */
export function lastOpen() {
  return sessionStorage.getItem("open");
}
