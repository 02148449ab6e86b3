// What lies under the pointer.

import { gap, shapeOf } from "../geometry/shapes.js";
import { closest } from "../geometry/vec.js";
import { shown, state } from "../state.js";
import { labels } from "./render.js";
import { pixels, toScreen } from "./view.js";

/** @import {Element, Vec} from "../types.js" */

/** How near the pointer must come, in pixels. */
export const REACH = 9;

/**
 * @param {Element[]} elements
 * @param {Vec} at
 */
export function nearestOf(elements, at) {
  const figure = shown();
  return figure ? closest(elements, (element) => gap(shapeOf(element, figure), at), pixels(REACH)) : undefined;
}

/** @param {Vec} at */
export function elementAt(at) {
  return nearestOf(state.model?.points ?? [], at) ?? nearestOf(state.model?.curves ?? [], at);
}

/**
 * The name of an element, or the key of a mark or a dimension. Points come first, being the smallest.
 *
 * @param {Vec} at
 */
export function keyAt(at) {
  const element = elementAt(at);
  return element?.kind === "point" ? element.name : (labels.keyAt(toScreen(at)) ?? element?.name ?? null);
}
