// Just enough geometry to pick, snap and frame. The solver makes every position exact afterwards.

import {
  bearing,
  between,
  closest,
  cross,
  distance,
  dot,
  meet,
  minus,
  normal,
  plus,
  polar,
  TURN,
  towards,
  vec,
  wrapped,
} from "./vec.js";

/** @import {Element, Figure, Kind, Vec} from "../types.js" */

/** An element's kind and its numbers in a figure. @typedef {{kind: Kind, n: number[]}} Shape */

const PIECES = 120;

/** @type {(element: Element, figure: Figure) => Shape} */
export const shapeOf = (element, figure) => ({ kind: element.kind, n: figure.shapes[element.id] });
/** @type {(it: {kind: Kind}) => boolean} */
export const isStraight = ({ kind }) => kind === "segment" || kind === "ray" || kind === "line";
/** @type {(it: {kind: Kind}) => boolean} */
export const isRound = ({ kind }) => kind === "circle" || kind === "arc";
/** The unit direction of a straight shape. @type {(shape: Shape) => Vec} */
export const directionOf = ({ n }) => towards(vec(n), vec(n, 2));

/**
 * Points along a shape, close enough together to stand for it. Rays and lines give their two defining points.
 *
 * @param {Shape} shape
 * @returns {Vec[]}
 */
export function flatten({ kind, n }) {
  /** @type {(count: number, at: (share: number) => Vec) => Vec[]} */
  const sample = (count, at) => Array.from({ length: count + 1 }, (_, i) => at(i / count));
  switch (kind) {
    case "circle":
    case "arc":
      return sample(PIECES, (t) => plus(vec(n), polar((n[3] ?? 0) + t * (n[4] ?? TURN)), n[2]));
    case "ellipse": {
      const axis = polar(n[4]);
      return sample(PIECES, (t) =>
        plus(plus(vec(n), axis, n[2] * Math.cos(t * TURN)), normal(axis), n[3] * Math.sin(t * TURN)),
      );
    }
    case "spline":
      return Array.from({ length: (n.length - 2) / 6 }, (_, piece) =>
        sample(16, (t) =>
          bezier(
            [0, 2, 4, 6].map((i) => vec(n, 6 * piece + i)),
            t,
          ),
        ),
      ).flat();
    default:
      return Array.from({ length: n.length / 2 }, (_, i) => vec(n, 2 * i));
  }
}

/** @type {(controls: Vec[], t: number) => Vec} */
function bezier(controls, t) {
  return controls.length === 1
    ? controls[0]
    : bezier(
        controls.slice(1).map((p, i) => between(controls[i], p, t)),
        t,
      );
}

/**
 * The point of a shape, as far as it is drawn, that is nearest to p.
 *
 * @param {Shape} shape
 * @param {Vec} p
 * @returns {Vec}
 */
export function nearest(shape, p) {
  const { kind, n } = shape;
  if (kind === "point") return vec(n);
  if (isStraight(shape)) return onPiece(p, vec(n), vec(n, 2), ...extent(kind));
  if (kind === "circle" || (kind === "arc" && wrapped(bearing(vec(n), p) - n[3]) <= n[4])) {
    return plus(vec(n), towards(vec(n), p), n[2]);
  }
  const points = flatten(shape);
  const feet = points.slice(1).map((end, i) => onPiece(p, points[i], end, 0, 1));
  return closest(feet, (q) => distance(p, q)) ?? vec(n);
}

/** @type {(shape: Shape, p: Vec) => number} */
export const gap = (shape, p) => distance(nearest(shape, p), p);

/** How far a piece runs, in shares of the way between its two points. @type {(kind: Kind) => [number, number]} */
const extent = (kind) => [kind === "line" ? -Infinity : 0, kind === "line" || kind === "ray" ? Infinity : 1];

/** @type {(p: Vec, a: Vec, b: Vec) => number} */
const share = (p, a, b) => dot(minus(p, a), minus(b, a)) / dot(minus(b, a), minus(b, a)) || 0;

/** @type {(p: Vec, a: Vec, b: Vec, least: number, most: number) => Vec} */
const onPiece = (p, a, b, least, most) => between(a, b, Math.min(most, Math.max(least, share(p, a, b))));

/**
 * Where two shapes cross, as far as they are drawn.
 *
 * @param {Shape} first
 * @param {Shape} second
 */
export function crossings(first, second) {
  const [ps, qs] = [flatten(first), flatten(second)];
  /** @type {(at: Vec, kind: Kind, a: Vec, b: Vec) => boolean} */
  const within = (at, kind, a, b) =>
    share(at, a, b) >= extent(kind)[0] - 1e-9 && share(at, a, b) <= extent(kind)[1] + 1e-9;
  /** @type {Vec[]} */
  const found = [];
  for (let i = 1; i < ps.length; i++) {
    for (let j = 1; j < qs.length; j++) {
      const at = meet(ps[i - 1], minus(ps[i], ps[i - 1]), qs[j - 1], minus(qs[j], qs[j - 1]));
      if (!at || !within(at, first.kind, ps[i - 1], ps[i]) || !within(at, second.kind, qs[j - 1], qs[j])) continue;
      if (found.every((other) => distance(other, at) > 1e-6 * distance(ps[i - 1], ps[i]))) found.push(at);
    }
  }
  return found;
}

/**
 * Where a circle comes closest to touching another curve, and by how much it misses.
 *
 * @param {Shape} round
 * @param {Shape} other
 */
export function touch(round, other) {
  const center = vec(round.n);
  const near = nearest(other, center);
  const places = isRound(other) ? [near, between(near, vec(other.n), 2)] : [near];
  const touches = places
    .filter((at) => gap(other, at) < 1e-6 * round.n[2])
    .filter((at) => !isStraight(other) || Math.abs(dot(towards(center, at), directionOf(other))) < 1e-6)
    .map((at) => ({ at, miss: Math.abs(distance(center, at) - round.n[2]) }));
  return closest(touches, ({ miss }) => miss);
}

/**
 * The curves on the same line or circle as one, itself included: the pieces of earlier cuts.
 *
 * @param {Element} curve
 * @param {Element[]} curves
 * @param {Figure} figure
 */
export function piecesAlong(curve, curves, figure) {
  const n = figure.shapes[curve.id];
  /** @type {Shape} */
  const whole = { kind: isRound(curve) ? "circle" : "line", n };
  const tolerance = 1e-6 * (isRound(curve) ? n[2] : distance(vec(n), vec(n, 2)));
  return curves.filter((other) => flatten(shapeOf(other, figure)).every((at) => gap(whole, at) < tolerance));
}

/**
 * The arc between two points through a third. It runs counter-clockwise, so from the end where it is reversed.
 *
 * @param {Vec} start
 * @param {Vec} end
 * @param {Vec} through
 */
export function arcThrough(start, end, through) {
  const center = meet(
    between(start, end),
    normal(minus(end, start)),
    between(start, through),
    normal(minus(through, start)),
  );
  if (!center) return null;
  const reversed = cross(minus(end, start), minus(through, start)) > 0;
  const [from, to] = (reversed ? [end, start] : [start, end]).map((p) => bearing(center, p));
  /** @type {Shape} */
  const shape = { kind: "arc", n: [center.x, center.y, distance(center, start), from, wrapped(to - from)] };
  return { center, reversed, shape };
}

/**
 * The points that a view must hold to show a figure.
 *
 * @param {Element[]} elements
 * @param {Figure} figure
 */
export function extremes(elements, figure) {
  const points = elements.flatMap((element) =>
    flatten(shapeOf(element, figure)).slice(0, element.kind === "line" ? 1 : undefined),
  );
  return points.filter((p) => Number.isFinite(p.x + p.y));
}

/**
 * A place on an element for its labels and marks.
 *
 * @param {Element} element
 * @param {Element[]} elements
 * @param {Figure} figure
 * @returns {Vec}
 */
export function middleOf(element, elements, figure) {
  const shape = shapeOf(element, figure);
  if (shape.n.length === 0) return middleOf(elements[element.parts[0]], elements, figure);
  if (shape.kind === "point" || shape.kind === "line") return vec(shape.n);
  if (isStraight(shape)) return between(vec(shape.n), vec(shape.n, 2));
  const points = flatten(shape);
  return points[Math.floor(points.length * (shape.kind === "circle" || shape.kind === "ellipse" ? 0.375 : 0.5))];
}
