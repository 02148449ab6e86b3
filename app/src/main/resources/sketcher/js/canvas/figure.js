// The geometry, coloured by what is free, picked or at fault.

import { shapeOf } from "../geometry/shapes.js";
import { centroid, dot, plus, polar, towards, vec } from "../geometry/vec.js";
import { state } from "../state.js";
import { DASHED } from "./pen.js";
import { onScreen } from "./view.js";

/** @import {Element, Figure, Vec} from "../types.js" */
/** @import {Model} from "../model.js" */
/** @import {Labels} from "./labels.js" */
/** @import {Color, Pen} from "./pen.js" */

/**
 * What every layer draws from.
 *
 * @typedef {object} Frame
 * @property {Pen} pen
 * @property {Model} model
 * @property {Figure} figure
 * @property {Labels} labels
 * @property {Set<string>} lit what is selected or under the pointer, with the elements of such constraints
 */

/** Beyond this many points, they are drawn small and only picked ones are named. */
export const CROWD = 120;

/** The sides on which a name may stand, in the order of preference. */
const COMPASS = [-1, -3, 1, 3, -2, 2, 0, 4].map((eighth) => polar((eighth * Math.PI) / 4));

/**
 * @param {Frame} frame
 * @param {Element} element
 * @returns {Color}
 */
function colorOf({ model, lit }, element) {
  if (lit.has(element.name) || state.spotlight?.makes.has(element.name)) return "pick";
  if (state.spotlight?.uses.has(element.name)) return "ghost";
  if (model.free.has(element.id)) return "free";
  return element.construction ? "muted" : "ink";
}

/** @type {(frame: Frame, element: Element) => number} */
const opacityOf = ({ figure }, element) => (state.spotlight?.later.has(element.name) ? 0.16 : figure.id ? 1 : 0.5);

/** @param {Frame} frame */
export function drawCurves(frame) {
  const { pen, model, figure, lit } = frame;
  const width = model.points.length > CROWD ? 1 : 2.25;
  for (const curve of model.curves) {
    const shape = shapeOf(curve, figure);
    const color = colorOf(frame, curve);
    if (lit.has(curve.name) || state.spotlight?.makes.has(curve.name)) pen.ink("pick", 9, [], 0.18).shape(shape);
    const thin = curve.construction || curve.kind === "line" || curve.kind === "ray";
    pen
      .ink(color, thin ? Math.min(width, 1.2) : width, curve.construction ? DASHED : [], opacityOf(frame, curve))
      .shape(shape);
  }
  for (const [a, b] of model.bars) {
    const ends = [model.elements[a], model.elements[b]];
    const opacity = 0.75 * Math.min(...ends.map((end) => opacityOf(frame, end)));
    pen.ink(model.free.has(a) || model.free.has(b) ? "free" : "ink", Math.min(width, 1.8), [], opacity);
    pen.lines(ends.map((end) => pen.project(vec(figure.shapes[end.id]))));
  }
}

/** @param {Frame} frame */
export function drawPoints(frame) {
  const { pen, model, figure } = frame;
  const crowded = model.points.length > CROWD;
  for (const point of model.points) {
    const at = pen.project(vec(figure.shapes[point.id]));
    if (!onScreen(at, 20)) continue;
    const color = colorOf(frame, point);
    if (color === "pick") pen.ink("pick", 1, [], 0.2).dot(at, 10, false);
    pen.ink(color, 1.8, [], opacityOf(frame, point)).dot(at, crowded ? 2.5 : 4, !crowded);
  }
}

/**
 * Names each point, in the widest gap between what meets there.
 *
 * @param {Frame} frame
 */
export function drawNames(frame) {
  const { pen, model, figure, labels, lit } = frame;
  /** @type {number[][]} */
  const neighbours = model.elements.map(() => []);
  for (const [a, b] of [
    ...model.curves.filter(({ kind }) => kind === "segment").map(({ parts }) => parts),
    ...model.bars,
  ]) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  for (const point of model.points) {
    const at = pen.project(vec(figure.shapes[point.id]));
    if (!onScreen(at) || (model.points.length > CROWD && !lit.has(point.name))) continue;
    const width = pen.width(point.name);
    const taken = neighbours[point.id].map((id) => towards(at, pen.project(vec(figure.shapes[id]))));
    if (model.fixed.has(point.id)) taken.push({ x: 0, y: 1 });
    const crowding = (/** @type {Vec} */ u) => Math.max(-0.5, ...taken.map((v) => dot(u, v)));
    const directions = COMPASS.toSorted((u, v) => crowding(u) - crowding(v));
    const places = directions.map((u) => plus(at, { x: u.x * (11 + width / 2), y: u.y * 16 }));
    const place = labels.claim(null, places, width + 2, 13);
    if (place) pen.ink(colorOf(frame, point), 1, [], opacityOf(frame, point)).text(point.name, place);
  }
}

/** @type {(model: Model, figure: Figure) => Vec} */
export const middleOfFigure = (model, figure) => centroid(model.points.map((point) => vec(figure.shapes[point.id])));

/**
 * A figure in one colour, for ghosts and thumbnails.
 *
 * @param {Pen} pen
 * @param {Model} model
 * @param {Figure} figure
 * @param {(id: number) => boolean} wanted which elements to draw
 */
export function drawPlain(pen, model, figure, wanted = () => true) {
  for (const curve of model.curves) if (wanted(curve.id)) pen.shape(shapeOf(curve, figure));
  for (const ends of model.bars) {
    if (ends.some(wanted)) pen.lines(ends.map((id) => pen.project(vec(figure.shapes[id]))));
  }
  for (const point of model.points) if (wanted(point.id)) pen.dot(pen.project(vec(figure.shapes[point.id])), 2, false);
}
