// The bar at the top: files, history and help.

import { editor } from "../document/editor.js";
import { homeName, openLoose, returnHome, save } from "../document/files.js";
import { upload } from "../document/transfer.js";
import { button, byId, fill, h } from "../dom.js";
import { finishWork } from "../tools/toolbox.js";
import { showExports } from "./exports.js";
import { showGallery } from "./gallery.js";
import { showHelp } from "./help.js";

/** @import {Replies} from "../types.js" */

const chooser = h("input", { type: "file" });

export const chooseFile = () => chooser.click();

/** @param {"undo"|"redo"} way */
export function travel(way) {
  finishWork();
  editor[way]();
}

/** @param {Replies["start"]} start */
export function startHeader({ reads, writes }) {
  chooser.accept = reads.map((extension) => `.${extension}`).join();
  chooser.onchange = () => openFile(chooser.files?.[0]);
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    openFile(event.dataTransfer.files[0]);
  });
  const undo = button("Undo", () => travel("undo"), { icon: "undo", bare: true, key: "Ctrl+Z" });
  const redo = button("Redo", () => travel("redo"), { icon: "redo", bare: true, key: "Ctrl+Shift+Z" });
  const refresh = () => {
    const home = homeName();
    undo.disabled = editor.historySize().undo === 0;
    redo.disabled = editor.historySize().redo === 0;
    fill(byId("home"), home && button(`Back to ${home}`, returnHome, { icon: "previous", className: "outlined" }));
  };
  editor.on("changes", refresh);
  editor.on("swapDoc", () => queueMicrotask(refresh));
  fill(
    byId("commands"),
    undo,
    redo,
    h("hr"),
    button("New", () => openLoose({ name: "sketch.tram", text: "" }), { icon: "new" }),
    button("Open", chooseFile, { icon: "open", key: "Ctrl+O" }),
    button("Examples", showGallery, { icon: "gallery" }),
    button("Export", () => showExports(writes), { icon: "export" }),
    button("Save", save, { icon: "save", key: "Ctrl+S", className: "primary" }),
    h("hr"),
    button("Help", showHelp, { icon: "help", bare: true, key: "?" }),
  );
}

/** @param {File|undefined} file */
async function openFile(file) {
  try {
    if (file) await openLoose(await upload(file));
  } finally {
    chooser.value = "";
  }
}
