// A small picture of a figure.

import { h } from "../dom.js";
import { extremes } from "../geometry/shapes.js";
import { drawPlain } from "./figure.js";
import { Pen } from "./pen.js";
import { bounds, scaleFor } from "./view.js";

/** @import {Model} from "../model.js" */
/** @import {Figure} from "../types.js" */

/**
 * @param {Model} model
 * @param {Figure} figure
 * @param {number} width
 * @param {number} height
 * @param {Figure[]} framed the figures that the picture must have room for
 */
export function thumbnail(model, figure, width, height, framed = [figure]) {
  const canvas = h("canvas");
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  const box = bounds(framed.flatMap((each) => extremes(model.elements, each)));
  const scale = Math.min(1e15, scaleFor(box, width - 20, height - 20));
  const pen = new Pen(canvas, { width, height }, (p) => ({
    x: width / 2 + (p.x - box.center.x) * scale,
    y: height / 2 - (p.y - box.center.y) * scale,
  }));
  drawPlain(pen.ink("axis"), model, figure, (id) => model.elements[id].construction);
  drawPlain(pen.ink("ink", 1.4), model, figure, (id) => !model.elements[id].construction);
  return canvas;
}
