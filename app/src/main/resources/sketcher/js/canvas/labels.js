// Where the labels and marks of the last frame lie: to keep them apart, and to pick them.

/** @import {Vec} from "../types.js" */

/** @typedef {{key: string|null, at: Vec, width: number, height: number}} Label */

/** The side of the squares in which labels are filed, in pixels. */
const CELL = 64;

export class Labels {
  /** @type {Label[]} */
  placed = [];
  /** @type {Map<number, Label[]>} */
  #cells = new Map();

  /**
   * Takes the first of these places that is free, or else the first of all where the label must be shown.
   *
   * @param {string|null} key what a click on it picks
   * @param {Vec[]} places
   * @param {number} width
   * @param {number} height
   */
  claim(key, places, width, height, insist = false) {
    const options = places.map((at) => ({ key, at, width, height }));
    const label = options.find((option) => !this.#overlapped(option)) ?? (insist ? options[0] : undefined);
    if (!label) return null;
    this.placed.push(label);
    for (const cell of cellsOf(label)) this.#cells.set(cell, [...(this.#cells.get(cell) ?? []), label]);
    return label.at;
  }

  /** @param {Vec} at */
  keyAt(at) {
    return (
      this.placed.findLast((label) => label.key && overlap(label, { key: null, at, width: 2, height: 2 }))?.key ?? null
    );
  }

  /** @param {string} key */
  placeOf(key) {
    return this.placed.find((label) => label.key === key)?.at;
  }

  /** @param {Label} label */
  #overlapped(label) {
    return cellsOf(label).some((cell) => this.#cells.get(cell)?.some((other) => overlap(label, other)));
  }
}

/** @type {(a: Label, b: Label) => boolean} */
const overlap = (a, b) =>
  2 * Math.abs(a.at.x - b.at.x) < a.width + b.width && 2 * Math.abs(a.at.y - b.at.y) < a.height + b.height;

/** @param {Label} label */
function cellsOf({ at, width, height }) {
  const cells = [];
  for (let x = Math.floor((at.x - width / 2) / CELL); x * CELL <= at.x + width / 2; x++) {
    for (let y = Math.floor((at.y - height / 2) / CELL); y * CELL <= at.y + height / 2; y++) cells.push(x * 4096 + y);
  }
  return cells;
}
