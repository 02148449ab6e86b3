// The tabs below the canvas, and the bars that resize the panes.

import { editor } from "../document/editor.js";
import { button, byId, fill } from "../dom.js";
import { state, update, watch } from "../state.js";

const TABS = ["Motion", "Solutions", "Steps"];

export function startDock() {
  watch(["tab"], showTabs);
  showTabs();
  resizes(byId("dock-bar"), "--dock", (event) => innerHeight - event.clientY);
  resizes(byId("side-bar"), "--side", (event) => innerWidth - event.clientX);
}

function showTabs() {
  const tabs = TABS.map((label) => {
    const tab = label.toLowerCase();
    byId(tab).hidden = state.tab !== tab;
    const toggle = button(label, () => update({ tab: state.tab === tab ? "" : tab }), {
      title: `Show or hide: ${label}`,
    });
    return Object.assign(toggle, { role: "tab", ariaSelected: String(state.tab === tab) });
  });
  fill(byId("tabs"), ...tabs);
}

/**
 * @param {HTMLElement} bar
 * @param {string} property the style variable that holds the pane's size
 * @param {(event: PointerEvent) => number} size
 */
function resizes(bar, property, size) {
  bar.onpointerdown = (event) => {
    event.preventDefault();
    bar.setPointerCapture(event.pointerId);
  };
  bar.onpointermove = (event) => {
    if (!bar.hasPointerCapture(event.pointerId)) return;
    document.body.style.setProperty(property, `${size(event)}px`);
    editor.refresh();
  };
}
