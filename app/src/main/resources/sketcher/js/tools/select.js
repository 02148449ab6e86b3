// The tool that picks, drags and pans: a press becomes one of these once the pointer moves or lets go.

import { shifts } from "../canvas/dimensions.js";
import { ghostAt } from "../canvas/ghosts.js";
import { drawMark } from "../canvas/marks.js";
import { DOTTED } from "../canvas/pen.js";
import { keyAt, REACH } from "../canvas/pick.js";
import { pan, reveal } from "../canvas/view.js";
import { adopt, rewrite } from "../document/edits.js";
import { flatten, shapeOf } from "../geometry/shapes.js";
import { distance, minus, plus } from "../geometry/vec.js";
import { awaitsDrive } from "../motion/driving.js";
import { editDimension } from "../panels/field.js";
import { shown, state, update } from "../state.js";
import { dropLine } from "../text/removal.js";
import { Drag } from "./drag.js";

/** @import {Vec} from "../types.js" */
/** @import {Pen} from "../canvas/pen.js" */
/** @import {Constraint} from "../model.js" */
/** @import {Pointer, Tool} from "./tool.js" */

/** @typedef {{move: (pointer: Pointer) => void, release?: () => unknown, cancel?: () => unknown, draw?: (pen: Pen) => void}} Gesture */

/** How far the pointer must move for a press to be more than a click, in pixels. */
const SLACK = 4;
/** How far a mark must be pulled to come off, in pixels. */
const TEAR = 45;

/** @returns {Tool} */
export function selectTool() {
  /** @type {{pointer: Pointer, key: string|null}|null} */
  let pressed = null;
  /** @type {Gesture|null} */
  let gesture = null;
  return {
    hint: () => (gesture instanceof Drag ? "Hold Alt to stop snapping. Esc puts it back." : advice()),
    press(pointer) {
      pressed = { pointer, key: keyAt(pointer.at) };
    },
    move(pointer) {
      if (!pressed) update({ hover: keyAt(pointer.at) });
      else if (distance(pressed.pointer.screen, pointer.screen) > SLACK)
        gesture ??= begin(pressed.key, pressed.pointer);
      gesture?.move(pointer);
    },
    release(pointer) {
      if (gesture) gesture.release?.();
      else if (pressed) click(pressed.key, pointer);
      [pressed, gesture] = [null, null];
    },
    cancel() {
      const begun = gesture !== null;
      gesture?.cancel?.();
      [pressed, gesture] = [null, null];
      return begun;
    },
    draw: (pen) => gesture?.draw?.(pen),
  };
}

function advice() {
  const { model, selection, ghosts, verdict } = state;
  if (verdict.status === "invalid") return "Mend the text on the right, or undo.";
  if (state.playing) return "Move a slider to see the paths change. Select points to trace only those.";
  if (!model?.elements.length) return "Press L to draw segments, or pick a tool on the left.";
  if (ghosts?.figures.length) return `${ghosts.name} could also be at the ghosts. Drag it to one, or click one.`;
  if (selection.length > 0) return "Choose what should hold from the bar above. Shift-click adds to the selection.";
  if (awaitsDrive(model)) return "One freedom is left: drag what is blue, or press Space to turn the crank.";
  if (verdict.dof > 0) return "Blue can still move. Click a point to fix it, or press D to dimension.";
  if (model.faultyLines.size > 0) return "Drop one of the red constraints, or make it a measured one.";
  return "Click a dimension to change it, or an element to see its other places.";
}

/**
 * @param {string|null} key
 * @param {Pointer} pointer
 */
function click(key, pointer) {
  const ghost = ghostAt(pointer.at, REACH + 3);
  const dimension = state.model?.dimensions.find((it) => it.key === key);
  const others = state.selection.filter((it) => it !== key);
  if (ghost && !pointer.adding) adopt(ghost).then(reveal);
  else if (dimension) editDimension(dimension);
  else if (!pointer.adding && !pointer.pulling) update({ selection: key ? [key] : [] });
  else if (key) update({ selection: others.length < state.selection.length ? others : [...others, key] });
}

/**
 * @param {string|null} key
 * @param {Pointer} start
 * @returns {Gesture}
 */
function begin(key, start) {
  const constraint = state.model?.constraints.find((it) => it.key === key);
  if (constraint) return pullMark(constraint, start.screen);
  if (key && state.model?.byName.has(key)) {
    return new Drag(key, start);
  }
  if (!key && start.adding) return selectBox(start);
  let last = start.screen;
  return {
    move({ screen }) {
      const by = minus(screen, last);
      last = screen;
      if (key) shifts.set(key, plus(shifts.get(key) ?? { x: 0, y: 0 }, by));
      else pan(by);
    },
  };
}

/**
 * @param {Constraint} constraint
 * @param {Vec} home
 * @returns {Gesture}
 */
function pullMark({ key, kind }, home) {
  let at = home;
  const torn = () => distance(at, home) > TEAR;
  return {
    move({ screen }) {
      at = screen;
    },
    release: () =>
      torn() &&
      rewrite((source, model) => {
        const line = model.lineOf(key);
        if (line) dropLine(source, model, line);
      }),
    draw(pen) {
      if (!torn()) pen.ink("pick", 1, DOTTED).lines([home, at]);
      drawMark(pen, kind, at, torn() ? "fault" : "pick");
      if (torn()) pen.text("Let go to remove", plus(at, { x: 0, y: -20 }));
    },
  };
}

/**
 * @param {Pointer} start
 * @returns {Gesture}
 */
function selectBox(start) {
  let end = start;
  /** @type {(p: Vec) => boolean} */
  const inside = (p) => (p.x - start.at.x) * (p.x - end.at.x) <= 0 && (p.y - start.at.y) * (p.y - end.at.y) <= 0;
  return {
    move(pointer) {
      end = pointer;
    },
    release() {
      const [model, figure] = [state.model, shown()];
      if (!model || !figure) return;
      const boxed = [...model.points, ...model.curves].filter((element) =>
        flatten(shapeOf(element, figure)).every(inside),
      );
      update({ selection: [...new Set([...state.selection, ...boxed.map(({ name }) => name)])] });
    },
    draw(pen) {
      const [a, b] = [start.screen, end.screen];
      const corners = [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }, a];
      pen.ink("pick", 1, [], 0.08).polygon(corners);
      pen.ink("pick").lines(corners);
    },
  };
}
