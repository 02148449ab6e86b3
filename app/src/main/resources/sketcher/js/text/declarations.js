// The statements that drawing adds.

/** @import {Vec} from "../types.js" */
/** @import {Source} from "./source.js" */

/**
 * A place on the canvas, with what holds a point there.
 *
 * @typedef {object} Anchor
 * @property {Vec} at
 * @property {string} [point] a point that is there already
 * @property {boolean} [origin]
 * @property {string[]} [on] the curves that it lies on
 * @property {string[]} [between] the two points whose midpoint it is
 * @property {Relation} [relation] what holds for the curve that is drawn to it
 */

/** @typedef {{kind: string, other?: string, touching?: "start"|"end"}} Relation */

/** @param {number} value */
export const coordinate = (value) => String(Number(value.toPrecision(7)));

/** @param {Vec} at */
export const position = (at) => `(${coordinate(at.x)}, ${coordinate(at.y)})`;

/**
 * Names the point at an anchor, and declares it if it is new.
 *
 * @param {Source} source
 * @param {Anchor} anchor
 */
export function pointAt(source, anchor) {
  if (anchor.point) return anchor.point;
  const name = source.fresh("P", anchor.origin ? "O" : "ABCDEFGHJKMNPQRSTUVW");
  source.add(`point ${name} at ${position(anchor.at)}${anchor.origin ? " fixed" : ""}`);
  hold(source, name, anchor);
  return name;
}

/**
 * States what an anchor proposes for a point.
 *
 * @param {Source} source
 * @param {string} name
 * @param {Anchor} anchor
 */
export function hold(source, name, anchor) {
  if (anchor.point) source.add(`coincident(${name}, ${anchor.point})`);
  if (anchor.between) source.add(`midpoint(${name}, ${anchor.between.join(", ")})`);
  for (const curve of anchor.on ?? []) source.add(`on(${name}, ${curve})`);
}

/**
 * Declares a curve, and returns its name.
 *
 * @param {Source} source
 * @param {"line"|"circle"|"arc"|"ellipse"|"spline"} keyword
 * @param {string} definition
 * @param {boolean} construction
 */
export function declare(source, keyword, definition, construction) {
  const name = source.fresh(keyword[0].toUpperCase());
  source.add(`${keyword} ${name} ${definition}${construction ? " construction" : ""}`);
  return name;
}

/**
 * @param {Source} source
 * @param {string} curve
 * @param {Relation|undefined} relation
 * @param {{start?: string, end?: string}} ends the curve's end points
 */
export function relate(source, curve, relation, ends = {}) {
  if (!relation) return;
  const names = [curve, relation.other, relation.touching && ends[relation.touching]];
  source.add(`${relation.kind}(${names.filter(Boolean).join(", ")})`);
}

/**
 * Adds or takes off the word at the end of a declaration.
 *
 * @param {Source} source
 * @param {number} line
 * @param {"fixed"|"construction"} word
 * @param {boolean} wanted
 */
export function flag(source, line, word, wanted) {
  source.change(line, (code) => {
    const [, head, flags] = /^(\S+\s+\S+.*?)((?:\s+(?:fixed|construction))*)$/i.exec(code) ?? [code, code, ""];
    const kept = ["fixed", "construction"].filter((it) => (it === word ? wanted : flags.toLowerCase().includes(it)));
    return [head, ...kept].join(" ");
  });
}
