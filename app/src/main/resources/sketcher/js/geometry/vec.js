// Plane vectors.

/** @import {Vec} from "../types.js" */

export const TURN = 2 * Math.PI;

/** @type {(numbers: number[], from?: number) => Vec} */
export const vec = (numbers, from = 0) => ({ x: numbers[from], y: numbers[from + 1] });
/** @type {(a: Vec, b: Vec) => Vec} */
export const minus = (a, b) => ({ x: a.x - b.x, y: a.y - b.y });
/** The point so many steps from a. @type {(a: Vec, step: Vec, times?: number) => Vec} */
export const plus = (a, step, times = 1) => ({ x: a.x + times * step.x, y: a.y + times * step.y });
/** @type {(a: Vec, b: Vec, share?: number) => Vec} */
export const between = (a, b, share = 0.5) => plus(a, minus(b, a), share);
/** @type {(a: Vec, b: Vec) => number} */
export const dot = (a, b) => a.x * b.x + a.y * b.y;
/** @type {(a: Vec, b: Vec) => number} */
export const cross = (a, b) => a.x * b.y - a.y * b.x;
/** @type {(a: Vec, b: Vec) => number} */
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
/** A quarter turn counter-clockwise. @type {(a: Vec) => Vec} */
export const normal = (a) => ({ x: -a.y, y: a.x });
/** @type {(angle: number) => Vec} */
export const polar = (angle) => ({ x: Math.cos(angle), y: Math.sin(angle) });
/** @type {(from: Vec, to: Vec) => number} */
export const bearing = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);
/** The unit direction; along x where the points coincide. @type {(from: Vec, to: Vec) => Vec} */
export const towards = (from, to) => polar(bearing(from, to));
/** The same angle, from 0 up to a full turn. @type {(angle: number) => number} */
export const wrapped = (angle) => ((angle % TURN) + TURN) % TURN;
/** The foot of p on the line through a with a unit direction. @type {(p: Vec, a: Vec, direction: Vec) => Vec} */
export const foot = (p, a, direction) => plus(a, direction, dot(minus(p, a), direction));

/**
 * Where two lines meet, each given by a point and a direction.
 *
 * @param {Vec} a
 * @param {Vec} u
 * @param {Vec} b
 * @param {Vec} v
 */
export function meet(a, u, b, v) {
  const sine = cross(u, v);
  const parallel = Math.abs(sine) <= 1e-9 * Math.sqrt(dot(u, u) * dot(v, v));
  return parallel ? null : plus(a, u, cross(minus(b, a), v) / sine);
}

/** @param {Vec[]} points */
export function centroid(points) {
  return points.reduce((sum, point) => plus(sum, point, 1 / points.length), { x: 0, y: 0 });
}

/**
 * The item whose gap is least, if that is within reach.
 *
 * @template T
 * @param {Iterable<T>} items
 * @param {(item: T) => number} gapOf
 * @returns {T|undefined}
 */
export function closest(items, gapOf, reach = Infinity) {
  let best;
  let least = reach;
  for (const item of items) {
    const gap = gapOf(item);
    if (gap < least) [best, least] = [item, gap];
  }
  return best;
}
