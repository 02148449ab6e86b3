// The tool that splits a curve.

import { nearestOf } from "../canvas/pick.js";
import { toScreen } from "../canvas/view.js";
import { rewrite } from "../document/edits.js";
import { toast } from "../dom.js";
import { nearest, piecesAlong, shapeOf } from "../geometry/shapes.js";
import { shown, state, update } from "../state.js";
import { cut } from "../text/cutting.js";
import { drawProposal, isNear, snapPlace } from "./snap.js";

/** @import {Anchor} from "../text/declarations.js" */
/** @import {Pointer, Tool} from "./tool.js" */

/** @returns {Tool} */
export function cutTool() {
  /** The first of a circle's two cuts. @type {{name: string, anchor: Anchor}|null} */
  let begun = null;
  /** @type {Anchor|null} */
  let next = null;

  /** @param {Pointer} pointer */
  const target = (pointer) => {
    const [model, figure] = [state.model, shown()];
    if (!model || !figure) return null;
    const place = snapPlace(pointer);
    const candidates = model.curves.filter(
      (curve) =>
        (begun ? curve.name === begun.name : ["segment", "arc", "circle"].includes(curve.kind)) &&
        !model.partNames(curve).includes(place.point ?? ""),
    );
    const curve =
      nearestOf(
        candidates.filter(({ kind }) => kind !== "circle"),
        pointer.at,
      ) ?? nearestOf(candidates, pointer.at);
    if (!curve) return null;
    const held = place.point || place.between || place.on?.includes(curve.name);
    return { curve, anchor: held ? place : { at: nearest(shapeOf(curve, figure), pointer.at) } };
  };

  return {
    hint: () =>
      begun
        ? "Click the circle again, where the second cut goes."
        : "Click a segment, an arc or a circle where it should be cut in two.",
    move(pointer) {
      const found = target(pointer);
      next = found?.anchor ?? null;
      update({ hover: found?.curve.name ?? null });
    },
    press(pointer) {
      const found = target(pointer);
      if (!found) {
        toast("Segments, arcs and circles can be cut.");
      } else if (found.curve.kind === "circle" && !begun) {
        begun = { name: found.curve.name, anchor: found.anchor };
      } else if (!begun || !isNear(begun.anchor.at, found.anchor.at)) {
        const anchors = begun ? [begun.anchor, found.anchor] : [found.anchor];
        begun = null;
        rewrite((source, model, figure) => {
          for (const curve of model.named([found.curve.name])) {
            cut(source, model, curve, anchors, piecesAlong(curve, model.curves, figure));
          }
        });
      }
    },
    cancel() {
      const was = begun !== null;
      begun = null;
      return was;
    },
    draw(pen) {
      if (begun) pen.ink("pick", 1.8).dot(toScreen(begun.anchor.at), 4);
      if (next) drawProposal(pen, next);
    },
  };
}
