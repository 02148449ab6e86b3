// Puts the layers together, at most once a frame.

import { middleOf } from "../geometry/shapes.js";
import { shown, state, watch } from "../state.js";
import { drawDimensions } from "./dimensions.js";
import { drawCurves, drawNames, drawPoints } from "./figure.js";
import { drawGhosts } from "./ghosts.js";
import { drawGrid } from "./grid.js";
import { Labels } from "./labels.js";
import { drawGrounds, drawMarks } from "./marks.js";
import { Pen } from "./pen.js";
import { canvas, toScreen, view } from "./view.js";

/** @import {Frame} from "./figure.js" */

/** The labels of the last frame. */
export let labels = new Labels();

/** @type {(pen: Pen) => void} */
let drawTool = () => {};
let pending = false;

/** @param {(pen: Pen) => void} overlay draws what the tool in hand is doing */
export function startRendering(overlay) {
  drawTool = overlay;
  view.onchange = redraw;
  const measure = () => Object.assign(view, { width: canvas.clientWidth, height: canvas.clientHeight });
  measure();
  new ResizeObserver(() => {
    measure();
    render();
  }).observe(canvas);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
  watch(
    [
      "model",
      "figure",
      "preview",
      "selection",
      "hover",
      "locks",
      "ghosts",
      "spotlight",
      "traces",
      "annotated",
      "tool",
      "playing",
    ],
    redraw,
  );
}

export function redraw() {
  if (pending) return;
  pending = true;
  requestAnimationFrame(() => {
    pending = false;
    render();
  });
}

export function render() {
  const pen = new Pen(canvas, view, toScreen);
  const [model, figure] = [state.model, shown()];
  labels = new Labels();
  drawGrid(pen);
  if (model && figure) {
    const lit = new Set([...state.selection, state.hover ?? ""]);
    for (const { key, elements } of [...model.constraints, ...model.dimensions]) {
      if (lit.has(key)) for (const id of elements) lit.add(model.elements[id].name);
    }
    const frame = { pen, model, figure, labels, lit };
    for (const layer of [
      drawTraces,
      drawGhosts,
      drawGrounds,
      drawCurves,
      drawDimensions,
      drawNames,
      drawMarks,
      drawPoints,
      drawLocks,
    ]) {
      layer(frame);
    }
  }
  drawTool(pen);
}

/** @param {Frame} frame */
function drawTraces({ pen }) {
  pen.ink("trace", 1.5, [], 0.85).lines(...state.traces.map((trace) => trace.map(toScreen)));
}

/** @param {Frame} frame */
function drawLocks({ pen, model, figure }) {
  for (const element of model.named([...state.locks])) {
    const at = toScreen(middleOf(element, model.elements, figure));
    const place = labels.claim(
      null,
      [-18, 18].map((x) => ({ x: at.x + x, y: at.y - 16 })),
      16,
      16,
      true,
    );
    if (place) pen.ink("computed").glyph("lock", place, 15);
  }
}
