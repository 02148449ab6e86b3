import assert from "node:assert/strict";
import { test } from "node:test";
import { arcThrough, crossings, nearest, touch } from "../../main/resources/sketcher/js/geometry/shapes.js";

const circle = { kind: "circle", n: [0, 0, 5] };

function assertAt({ x, y }, expectedX, expectedY, tolerance = 1e-9) {
  assert.ok(Math.hypot(x - expectedX, y - expectedY) < tolerance, `(${x}, ${y}) is not (${expectedX}, ${expectedY})`);
}

test("shapes end where they are drawn", () => {
  const beyond = { x: -3, y: -4 };
  assertAt(nearest({ kind: "line", n: [0, 0, 1, 0] }, beyond), -3, 0);
  assertAt(nearest({ kind: "ray", n: [0, 0, 1, 0] }, beyond), 0, 0);
  assertAt(nearest({ kind: "arc", n: [0, 0, 5, 0, Math.PI] }, beyond), -5, 0);
});

test("a line crosses a circle twice, and a segment from inside once", () => {
  assert.equal(crossings(circle, { kind: "line", n: [0, 3, 1, 3] }).length, 2);
  const found = crossings(circle, { kind: "segment", n: [0, 3, 9, 3] });
  assert.equal(found.length, 1);
  assertAt(found[0], 4, 3, 0.01);
});

test("a circle may touch another from outside or from around it, but not a segment's end", () => {
  assertAt(touch(circle, { kind: "circle", n: [7, 0, 2] }).at, 5, 0);
  assertAt(touch(circle, { kind: "circle", n: [3, 0, 2] }).at, 5, 0);
  assert.equal(touch(circle, { kind: "segment", n: [3, 4, 9, 4] }), undefined);
});

test("an arc that is drawn clockwise is reversed", () => {
  const over = arcThrough({ x: -5, y: 0 }, { x: 5, y: 0 }, { x: 3, y: 4 });
  assertAt(over.center, 0, 0);
  assert.equal(over.reversed, true);
  assert.equal(arcThrough({ x: -5, y: 0 }, { x: 5, y: 0 }, { x: 3, y: -4 }).reversed, false);
});
