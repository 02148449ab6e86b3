// The first steps and the shortcuts.

import { dialog, h } from "../dom.js";
import { RELATIONS } from "../tools/actions.js";
import { TOOLS } from "../tools/toolbox.js";

const FIRST_STEPS = [
  "Press L and click four times, to draw a crank, a coupler and a rocker. Press Esc.",
  "Click each outer end, and choose Fix.",
  "Press D, click the crank, type a = 30 and press Enter. Give the coupler 3 * a, and the rocker 70.",
  "Press Space. The crank turns; drag the slider of a, and the coupler follows.",
];

export function showHelp() {
  /** @type {[string, string[][]][]} */
  const groups = [
    ["Tools", [...TOOLS.map(({ key, label }) => [key, label]), ["G", "Construction geometry"]]],
    [
      "With a selection",
      [
        ["F", "Fix"],
        ["O", "On, coincident, concentric"],
        ...RELATIONS.filter(([, , key]) => key && key !== "O").map(([label, , key]) => [key, label]),
        ["M", "Drive"],
        ["I", "Intersect"],
        ["U", "Complement an arc"],
        ["W", "Flip"],
        ["K", "Lock for drags"],
        ["Delete", "Delete"],
      ],
    ],
    [
      "Anywhere",
      [
        ["Space", "Play or pause"],
        ["Z", "Fit"],
        ["+ -", "Zoom, as does the wheel"],
        ["B", "Dimensions and marks"],
        ["Alt", "Hold: no snapping"],
        ["Shift", "Click: add; drag: box"],
        ["Ctrl", "Drag: pull it loose"],
        ["Ctrl+Z", "Undo; with Shift, redo"],
        ["Ctrl+S", "Save"],
        ["Ctrl+O", "Open"],
        ["Ctrl+Space", "Complete a name"],
      ],
    ],
  ];
  const tables = groups.map(([title, rows]) =>
    h(
      "section",
      {},
      h("h3", {}, title),
      h("dl", {}, ...rows.flatMap(([key, what]) => [h("dt", {}, h("kbd", {}, key)), h("dd", {}, what)])),
    ),
  );
  dialog(
    "Help",
    h("h3", {}, "A four-bar in two minutes"),
    h("ol", {}, ...FIRST_STEPS.map((step) => h("li", {}, step))),
    h("div", { className: "shortcuts" }, ...tables),
  );
}
